import { COUNTRIES, type Country } from "#fleetmix/scenario";

const EURO = "at be bg cy de ee es fi fr gr hr ie it lt lu lv mt nl pt si sk".split(" ");

/** From the browser's language. The last of `COUNTRIES` stands for all the others. */
export function guessCountry(): Country {
  // Not `Intl.Locale`, which throws on the malformed tags that some systems give.
  const [language, ...rest] = navigator.language.toLowerCase().split(/[-_@.]/);
  const region = rest.find((part) => part.length === 2) ?? (language === "en" ? "us" : language);
  const wanted = EURO.includes(region) ? "eu" : region;
  return COUNTRIES.find(({ id }) => id === wanted) ?? COUNTRIES[COUNTRIES.length - 1];
}
