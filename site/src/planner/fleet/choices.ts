import { CLASS_IDS, classLabel, FUEL_IDS, FUEL_LABELS } from "#fleetmix/inventory";

export const CLASS_CHOICES = CLASS_IDS.map((value) => ({ value, label: classLabel(value) }));
export const FUEL_CHOICES = FUEL_IDS.map((value) => ({ value, label: FUEL_LABELS[value] }));
