const TYPES = {
  csv: "text/csv;charset=utf-8",
  json: "application/json",
  xlsx: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** Saves `content` under a file name made of the letters and digits of `title`. */
export function download(
  title: string,
  extension: keyof typeof TYPES,
  content: string | Uint8Array,
): void {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content.slice()], { type: TYPES[extension] }));
  link.download = `${["fleetmix", ...words].join("-").slice(0, 80)}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
