// Figures and dates as people read them.

const longDates = new Intl.DateTimeFormat("en-US", { dateStyle: "long", timeZone: "UTC" });

/** Commas between thousands, and a true minus sign. It works on the digits, so an exact figure stays exact. */
export function grouped(figure) {
  const [whole, fraction] = String(figure).split(".");
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, ",").replace("-", "−");
  return fraction === undefined ? digits : `${digits}.${fraction}`;
}

/** "1 file", "2 files". */
export const count = (number, one, many = `${one}s`) => `${grouped(number)} ${number === 1 ? one : many}`;

/** "2012-11-01" as "November 1, 2012". */
export const longDate = date => longDates.format(new Date(`${date}T00:00Z`));

export const capitalized = text => text.charAt(0).toUpperCase() + text.slice(1);
