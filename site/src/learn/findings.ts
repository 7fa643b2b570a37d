/** What each page finds. It leads the page, and stands for it in the index. */
import { BASE } from "./case.ts";
import type { Slug } from "./contents.ts";
import { smallCredit, smallTax } from "./studies/carbon.ts";
import { refitAnswer } from "./studies/hindsight.ts";
import { REFIT } from "./studies/outlooks.ts";
import { costGapRange, widestTruckGap } from "./studies/replication.ts";
import { seasonality, volatilityRange, wear } from "./studies/sensitivity.ts";
import { npvRule, onlyDiesels, today } from "./studies/strategies.ts";
import { brisk, example, steady } from "./studies/timing.ts";
import { likely, never } from "./studies/waiting.ts";
import { money, number, percent, price, roughly, truckCount, trucks } from "./words.ts";

const [slowWear, fastWear] = [wear.points[1], wear.points[3]];

export const FINDINGS: Record<Slug, string> = {
  "mixed-fleet": `A hybrid repays its higher price only if it works enough of the year, and in a seasonal business many trucks do not. The cheapest plan for one delivery fleet starts with ${trucks(today.order)}. It costs ${roughly(onlyDiesels.extraCost)} less than buying only diesels, and ${roughly(npvRule.extraCost)} less than the usual way of choosing.`,
  policy:
    "The best plan fits on a map. In the middle is a wide region where you should do nothing. From anywhere else, buy or sell just enough to reach its edge, and no more.",
  "coca-cola": `We rebuilt the study behind this calculator from its printed inputs. Our first purchases are within ${truckCount(widestTruckGap)} of its own, and the strategies rank in the same order. Our costs are ${costGapRange} higher, and we do not know why.`,
  "what-moves-the-answer": `Wear and seasons matter a great deal, and fuel price swings hardly at all. Raise wear from ${percent(slowWear.value)} to ${percent(fastWear.value)} a year, and the hybrids to buy drop from ${slowWear.order.hev} to ${fastWear.order.hev}. Take away the seasons, and the best fleet is ${trucks(seasonality.points[0].order)} with no diesel. Across the volatilities that we tried, the mix moves by no more than ${truckCount(volatilityRange)}.`,
  "credits-and-taxes": `Not in a fleet that buys hybrids anyway. Over ten years, a small purchase credit pays about ${roughly(smallCredit.decade.cost)} for each tonne of CO₂ that it avoids here, and a fuel tax costs the fleet about ${roughly(smallTax.decade.cost)}. In the long run both do worse. The hybrids that they add replace diesels that were mostly parked. With cheap fuel, the verdict on credits turns round.`,
  hindsight: `The study expected diesel to climb towards ${price(BASE.scenario.fuelPrice.longRun)} a gallon. Prices from 2005 to 2025 point to ${price(REFIT.longRun)}. With that outlook the same model buys ${trucks(refitAnswer.order)} and no hybrid at all.`,
  "buy-or-wait": `When a better truck may be coming, cut today’s expensive ones first. With none in sight, our example buys ${trucks(never.order)}. With one about a year away, it buys ${trucks(likely.order)} and rents the rest.`,
  timing: `Before a grant ends, buy ahead, but leave it to the last month. With ${money(example.grant)} a truck at stake, our example buys ${number(example.lastMonth.bought.hev)} hybrids that it does not yet need, and then none for years. A falling price is a weaker reason to wait than it seems: ${money(brisk.fall)} a year only trims the first order from ${steady.order.hev} hybrids to ${brisk.order.hev}.`,
  method: `The calculator works out the cost of every fleet, in every month and at every fuel price, by reasoning backwards from the future. It puts its own error at ${percent(today.errorEstimate, 2)} in the Coca-Cola case. What the model leaves out, and what you put in, matter far more.`,
};
