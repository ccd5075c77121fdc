export { consequenceOf, consequencesOf, findingsOf, type Consequence, type Finding } from "./consequences.js";
export { isOutdated, markedValue, readReview, writeReview, type Mark } from "./marks.js";
export { mergeMarks } from "./merge.js";
export { differenceOf, standingOf, standings, type Standing } from "./standing.js";
export { sourcesOf, swingsOf, usersOf, type Swing } from "./trace.js";
