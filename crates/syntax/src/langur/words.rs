//! The names of langur's built-ins.
//!
//! The grammar needs them, because only a built-in may be called without parentheses. These are all
//! that the language has, whether or not a runtime provides them.

#[rustfmt::skip]
const CURRENT: &[&str] = &[
    "abs", "all", "any", "appendfile", "atan", "b2s", "bool", "cd", "ceiling", "complex", "cos",
    "count", "cp2s", "datetime", "duration", "execT", "execTH", "exit", "filter", "floor", "fold",
    "gcd", "group", "groupby", "groupbyH", "hash", "index", "indices", "join", "keys", "lcase",
    "lcm", "len", "less", "list", "ltrim", "map", "mapX", "match", "matches", "matching", "max",
    "mean", "mid", "min", "minmax", "more", "nfc", "nfd", "nfkc", "nfkd", "nn", "number", "prop",
    "random", "range", "reCompile", "reEsc", "read", "readfile", "regex", "replace", "reverse",
    "rotate", "round", "rtrim", "s2b", "s2cp", "s2gc", "s2n", "s2s", "series", "simplify", "sin",
    "sleep", "sort", "split", "string", "subindex", "subindices", "submatch", "submatchH",
    "submatches", "submatchesH", "tan", "tcase", "ticks", "tran", "trim", "trunc", "ucase", "write",
    "writeErr", "writefile", "writeln", "writelnErr", "zip",
];

#[rustfmt::skip]
const RETIRED: &[&str] = &[
    "cosine", "execTh", "first", "foldfrom", "haskey", "isArray", "isBool", "isCallable",
    "isDateTime", "isDuration", "isHash", "isInteger", "isList", "isNull", "isNumber", "isRange",
    "isRegex", "isString", "last", "pseries", "rest", "sine", "toBool", "toBoolOrNull",
    "toDateTime", "toDuration", "toHash", "toNumber", "toString", "where", "wherekeys",
];

/// Whether today's langur has a built-in or a type of this name, so that no variable may have it.
pub fn is_reserved(name: &str) -> bool {
    CURRENT.contains(&name)
}

/// Whether langur has, or once had, a built-in of this name.
pub fn is_builtin(name: &str) -> bool {
    is_reserved(name) || RETIRED.contains(&name)
}
