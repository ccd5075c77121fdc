const gesture =
  /(^|[.;:,]) ?(?:arr[aá]str(?:e|el[ao]s?)|toque|pulse|tire del|drag|tap|pull the)\b(?:[^.]|\.(?=\d))*\./gi;

/** A caption without its invitations to drag or tap, which paper cannot honour. */
export function withoutGestures(caption: string): string {
  return caption.replace(gesture, (whole, before: string) => (before === "," ? whole : before && ".")).trim();
}
