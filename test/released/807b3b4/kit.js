// page.ejs
import { kitAdd, prefer, escape, kitAfter, kitAll, kitAny, kitBytes, kitCeil, kitCompare, kitDiv, kitDate, kitEmpty, kitEndsWith, kitEven, kitFilter, kitFirst, kitFloor, kitGet, kitFromNow, kitGt, kitGte, kitHas, kitIncludes, kitIs, kitIsLike, kitIsNot, kitIsNotLike, kitJoin, kitKeys, kitLast, kitLength, kitLowercase, kitLt, kitLte, kitMax, kitMean, kitMin, kitMul, kitNot, kitNotEmpty, kitNumber, kitOdd, kitNumberFormat, kitOrdinalize, kitPadEnd, kitPadStart, kitPhone, kitPi, kitPow, kitRandom, kitReplace, kitReverse, kitRound, kitSlice, kitSlugify, kitSort, kitSplit, kitStartsWith, kitStringify, kitSub, kitUcfirst, kitUcsentences, kitUcwords, kitUppercase, kitUrldecode, kitUrlencode, kitValues, template } from "unplugin-templates/runtime";
var page = /* @__PURE__ */ template((data) => (data ??= {}, `${escape(prefer(data?.add, data, kitAdd)(1, 2))}
${escape(prefer(data?.after, data, kitAfter)(data.tags, 1))}
${escape(prefer(data?.all, data, kitAll)(1, 2))}
${escape(prefer(data?.any, data, kitAny)(0, 3))}
${escape(prefer(data?.bytes, data, kitBytes)(2800))}
${escape(prefer(data?.ceil, data, kitCeil)(1.2))}
${escape(prefer(data?.compare, data, kitCompare)(1, "<", 2))}
${escape(prefer(data?.div, data, kitDiv)(6, 3))}
${escape(prefer(data?.date, data, kitDate)(new Date(2020, 1, 3, 4, 5), "EEE do MMMM yyyy, h:mm a"))}
${escape(prefer(data?.date, data, kitDate)("03/02/2020", "yyyy-MM-dd", { parse: "dd/MM/yyyy" }))}
${escape(prefer(data?.empty, data, kitEmpty)(data.none))}
${escape(prefer(data?.endsWith, data, kitEndsWith)(data.title, ">"))}
${escape(prefer(data?.even, data, kitEven)(2))}
${escape(prefer(data?.filter, data, kitFilter)(data.items, "sale").length)}
${escape(prefer(data?.first, data, kitFirst)(data.tags))}
${escape(prefer(data?.floor, data, kitFloor)(1.8))}
${escape(prefer(data?.get, data, kitGet)(data.items, "[0].name"))}
${escape(prefer(data?.fromNow, data, kitFromNow)(Date.now() - 3 * 36e5))}
${escape(prefer(data?.gt, data, kitGt)(2, 1))}
${escape(prefer(data?.gte, data, kitGte)(2, 2))}
${escape(prefer(data?.has, data, kitHas)(data.author, "first"))}
${escape(prefer(data?.includes, data, kitIncludes)(data.tags, "c"))}
${escape(prefer(data?.is, data, kitIs)(1, 1))}
${escape(prefer(data?.isLike, data, kitIsLike)(1, "1"))}
${escape(prefer(data?.isNot, data, kitIsNot)(1, 2))}
${escape(prefer(data?.isNotLike, data, kitIsNotLike)(1, 2))}
${escape(prefer(data?.join, data, kitJoin)(data.tags))}
${escape(prefer(data?.keys, data, kitKeys)(data.sizes))}
${escape(prefer(data?.last, data, kitLast)(data.tags))}
${escape(prefer(data?.length, data, kitLength)(data.tags))}
${escape(prefer(data?.lowercase, data, kitLowercase)(data.title))}
${escape(prefer(data?.lt, data, kitLt)(1, 2))}
${escape(prefer(data?.lte, data, kitLte)(1, 1))}
${escape(prefer(data?.max, data, kitMax)(1, 2))}
${escape(prefer(data?.mean, data, kitMean)(1, 2))}
${escape(prefer(data?.min, data, kitMin)(1, 2))}
${escape(prefer(data?.mul, data, kitMul)(2, 3))}
${escape(prefer(data?.not, data, kitNot)(0))}
${escape(prefer(data?.notEmpty, data, kitNotEmpty)(data.tags))}
${escape(prefer(data?.number, data, kitNumber)(1234.5, 2, { locale: "en" }))}
${escape(prefer(data?.odd, data, kitOdd)(1))}
${escape(prefer(data?.numberFormat, data, kitNumberFormat)(1234.5, 2))}
${escape(prefer(data?.ordinalize, data, kitOrdinalize)(42))}
${escape(prefer(data?.padEnd, data, kitPadEnd)("a", 3, "."))}
${escape(prefer(data?.padStart, data, kitPadStart)("a", 3, "."))}
${escape(prefer(data?.phone, data, kitPhone)("2025550143"))}
${escape(prefer(data?.pi, data, kitPi)())}
${escape(prefer(data?.pow, data, kitPow)(2, 3))}
${escape(prefer(data?.random, data, kitRandom)(4, 5))}
${escape(prefer(data?.replace, data, kitReplace)(data.title, "a", "o"))}
` + `${escape(prefer(data?.reverse, data, kitReverse)(data.tags))}
${escape(prefer(data?.round, data, kitRound)(1.5))}
${escape(prefer(data?.slice, data, kitSlice)(data.tags, 1, 2))}
${escape(prefer(data?.slugify, data, kitSlugify)("Cr\xE8me br\xFBl\xE9e"))}
${escape(prefer(data?.sort, data, kitSort)(data.tags))}
${escape(prefer(data?.split, data, kitSplit)("a,b"))}
${escape(prefer(data?.startsWith, data, kitStartsWith)(data.title, "T"))}
${escape(prefer(data?.stringify, data, kitStringify)(data.items[1]))}
${escape(prefer(data?.sub, data, kitSub)(3, 1))}
${escape(prefer(data?.ucfirst, data, kitUcfirst)("a b"))}
${escape(prefer(data?.ucsentences, data, kitUcsentences)("a. b"))}
${escape(prefer(data?.ucwords, data, kitUcwords)("a b"))}
${escape(prefer(data?.uppercase, data, kitUppercase)(data.title))}
${escape(prefer(data?.urldecode, data, kitUrldecode)("%3C"))}
${escape(prefer(data?.urlencode, data, kitUrlencode)("<"))}
${escape(prefer(data?.values, data, kitValues)(data.sizes))}
`));
export {
  page as default
};
