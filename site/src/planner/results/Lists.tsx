/** The plan as lists: this year's orders, each vehicle, and each group. */
import { sort, sum } from "d3-array";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { groupScenario, type Vehicle } from "#fleetmix/inventory";
import { MAX_GROUPS, type ResolvedGroup } from "#fleetmix/plan";
import {
  formatNumber,
  monthText,
  ordersDue,
  planOutlookSentence,
  planPurchasesTable,
  planVehiclesTable,
  planYearLabel,
  type Table,
  vehicleCount,
} from "#fleetmix/report";
import { countOf, DISTANCE_UNITS, displayOf, listOf, nameOf, PRESETS } from "#fleetmix/scenario";
import { searchOf } from "../../calculator/link.ts";
import { Figure } from "../../charts/Figure.tsx";
import { useCurrent } from "../../kit/Results.tsx";
import { Tabs } from "../../kit/Tabs.tsx";
import { Listing } from "../Listing.tsx";
import { type LongColumn, LongTable } from "../LongTable.tsx";
import type { View } from "../state/worker.ts";

interface Props {
  view: View;
  /** As listed, where the plan came from a list. */
  listed?: Vehicle[];
}

/** With these columns first. */
function ledBy(table: Table, ...keys: string[]): Table {
  const place = (i: number): number =>
    [...keys, table.columns[i].key].indexOf(table.columns[i].key);
  const order = table.columns.map((_, i) => i).sort((a, b) => place(a) - place(b));
  const pick = <Item,>(items: Item[]): Item[] => order.map((i) => items[i]);
  return { ...table, columns: pick(table.columns), rows: table.rows.map(pick) };
}

export function Orders({ view: { plan, answer } }: Props): JSX.Element | null {
  const orders = ordersDue(plan, answer);
  if (orders.length === 0) return null;
  return (
    <Figure
      title={`To order in ${planYearLabel(plan, 0)}`}
      subtitle={answer.outlooks && planOutlookSentence(plan, answer.outlooks)}
      table={ledBy(
        planPurchasesTable(plan, orders, monthText),
        "group",
        "count",
        "technology",
        "orderBy",
      )}
    />
  );
}

/** The first to go come first, each with the list's own words, by which a manager knows it. */
function vehiclesTable({ view: { plan, answer }, listed }: Props): Table {
  const vehicles = sort(answer.vehicles, ({ retireYear }) => retireYear ?? plan.years);
  const table = planVehiclesTable(plan, { ...answer, vehicles });
  const described = new Map(listed?.map(({ key, description }) => [key, description]));
  if (listed) {
    table.columns.push({ key: "description", label: "In your list", unit: "text" });
    for (const [i, row] of table.rows.entries()) row.push(described.get(vehicles[i].id) ?? null);
  }
  return ledBy(table, "id", "count", "retireYear", "replacedBy", "description", "age");
}

function Vehicles(props: Props): JSX.Element {
  const { plan, answer } = props.view;
  const table = useMemo(() => vehiclesTable(props), [plan, props.listed]);
  return answer.vehicles.length > 0 ? (
    <Listing label="vehicles" table={table} filter="retireYear" empty="Stays" />
  ) : (
    <p class="muted">
      These vehicles came without ids, as they do in a link. Purchases and Groups have their plan.
    </p>
  );
}

function AllPurchases({ view: { plan, answer } }: Props): JSX.Element {
  const table = useMemo(() => planPurchasesTable(plan, answer.purchases), [plan]);
  return <Listing label="purchases" table={table} filter="year" />;
}

/** The calculator names the example that a link starts from, so it should be of the same class. */
function presetFor(groupId: string): string {
  const kind = groupId.split("-")[0].replace("patrol", "car");
  return PRESETS.find(({ id, retired }) => !retired && id.startsWith(kind))?.id ?? "vans-2026";
}

function Groups({ view: { plan, answer } }: Props): JSX.Element {
  const current = useCurrent();
  const figure = (
    label: string,
    value: (group: ResolvedGroup) => number,
  ): LongColumn<ResolvedGroup> => ({
    label,
    value,
    figures: true,
    text: (group) => formatNumber(value(group)),
  });
  const atEnd = ({ id, scenario }: ResolvedGroup): string => {
    const { fleet } = answer.years[plan.years - 1].groups[id];
    const held = Object.keys(fleet).filter((one) => countOf(fleet, one) > 0);
    return listOf(held.map((one) => vehicleCount(fleet[one], nameOf(scenario, one))));
  };
  const { many } = DISTANCE_UNITS[displayOf(plan.groups[0].scenario).distanceUnit];
  const columns: LongColumn<ResolvedGroup>[] = [
    { label: "Group", value: ({ name }) => name },
    figure("Vehicles", ({ vehicles }) => sum(vehicles, ({ count }) => count)),
    ...(plan.groups.every(({ scenario }) => scenario.display?.distancePerMonth)
      ? [figure(`A year, ${many}`, ({ scenario }) => 12 * displayOf(scenario).distancePerMonth)]
      : []),
    figure("Cycle, years", ({ lives }) => Object.values(lives)[0].years),
    { label: `In ${planYearLabel(plan, plan.years - 1)}`, value: atEnd },
    {
      label: "Month by month",
      value: () => "",
      cell: ({ id, name }) => (
        <a
          href={current ? `/${searchOf(groupScenario(plan, id), presetFor(id))}` : undefined}
          aria-label={current ? `Open in the calculator: ${name}` : undefined}
        >
          Open in the calculator
        </a>
      ),
    },
  ];
  return <LongTable label="groups" rows={plan.groups} columns={columns} pageSize={MAX_GROUPS} />;
}

const LISTS = { vehicles: Vehicles, purchases: AllPurchases, groups: Groups };
const TABS = [
  { value: "vehicles", label: "Each vehicle" },
  { value: "purchases", label: "Purchases" },
  { value: "groups", label: "Groups" },
] as const;

export function Lists(props: Props): JSX.Element {
  const [tab, setTab] = useState<keyof typeof LISTS>("vehicles");
  const List = LISTS[tab];
  return (
    <section class="lists stack no-print" aria-labelledby="lists-title">
      <h2 id="lists-title">The plan in detail</h2>
      <Tabs label="Lists" options={TABS} value={tab} onChange={setTab}>
        <List {...props} />
      </Tabs>
    </section>
  );
}
