/** The explanation pages, in reading order. */
export const ARTICLES = [
  { slug: "mixed-fleet", title: "Why a mixed fleet wins" },
  { slug: "policy", title: "How to read the policy" },
  { slug: "coca-cola", title: "The Coca-Cola case" },
  { slug: "what-moves-the-answer", title: "What moves the answer" },
  { slug: "credits-and-taxes", title: "Do credits and fuel taxes cut carbon cheaply?" },
  { slug: "hindsight", title: "The case with hindsight" },
  { slug: "buy-or-wait", title: "Buy now or wait?" },
  { slug: "timing", title: "Timing: a grant that ends, a price that falls" },
  { slug: "method", title: "Method and limits" },
] as const;

export type Slug = (typeof ARTICLES)[number]["slug"];

export const pathOf = (slug: Slug): string => `/learn/${slug}/`;
