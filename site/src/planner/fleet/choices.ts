import { CLASS_IDS, FUEL_IDS } from "#fleetmix/inventory";
import { classLabel, FUEL_LABELS } from "#fleetmix/scenario";

export const CLASS_CHOICES = CLASS_IDS.map((value) => ({ value, label: classLabel(value) }));
export const FUEL_CHOICES = FUEL_IDS.map((value) => ({ value, label: FUEL_LABELS[value] }));
