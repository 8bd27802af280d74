# The built-ins, with their arguments in both orders.
dialect: langur
basis: ruling
cases:
  - name: write_gives_true_or_null
    script: |
      writeln [write("a", 1), write("")]
    expect:
      stdout: "a1[true, null]\n"

  - name: len_and_keys
    expression: '[len("é"), len([]), len({1: 2}), keys("ab"), keys([7]), keys({"k": 1})]'
    expect:
      value: '[1, 0, 1, [1, 2], [1], ["k"]]'

  - name: old_regex_order
    expression: '[matching(re/b/, "ab"), match(re/[0-9]+/, 1.25), submatch(re/(x)/, "a"), matches(re/a*/, "baa")]'
    expect:
      value: '[true, "1", [], ["", "aa"]]'

  - name: replace
    expression: '[replace("a.b", by=".", with="$1"), replace("ab", by=re/(a)(b)/, with="$2$1"), replace("aba", by="a")]'
    expect:
      value: '["a$1b", "ba", "b"]'

  - name: old_replace
    expression: 'replace("a-b", re/-/, "+")'
    expect:
      value: "a+b"

  - name: split
    expression: '[split("aé"), split(",a,", delim=","), split("a1b22", delim=RE/\d+/), split("", delim=","), split("")]'
    expect:
      value: '[["a", "é"], ["", "a", ""], ["a", "b", ""], [""], []]'

  - name: join
    expression: '[join([1, "a"]), join("-", [1, 2]), join([])]'
    expect:
      value: '["1a", "1-2", ""]'

  - name: map
    expression: '[map(3..1, by=string), map({"a": -1}, by=abs)]'
    expect:
      value: '[["3", "2", "1"], {"a": 1}]'

  - name: fold
    expression: '[fold(["a", "b", "c"], by=fn(a, b) { b ~ a }), fold([], by=fn(a, b) { a })]'
    expect:
      value: '["cba", null]'

  - name: a_verdict_must_be_true_itself
    expression: "[filter([1, 2], by=fn(n) { n }), any([1], by=fn(n) { n })]"
    expect:
      value: "[[], false]"

  - name: a_regex_as_the_test
    expression: '[filter(["ab", 12], by=re/2/), count(["a", "ba"], by=re/a/)]'
    expect:
      value: "[[12], 2]"

  - name: truthiness_as_the_test
    expression: 'val l = [0, 1, ""]; [filter(l), count(l), any(l), all(l), any([])]'
    expect:
      value: "[[1], 1, true, false, null]"

  - name: old_where
    expression: "where(f(.n) .n div 2, [1, 2, 4])"
    expect:
      value: "[2, 4]"

  - name: sort_reverse_and_series
    expression: '[sort(["b", "B", "a"]), sort([10, 9.5]), reverse([]), series(-1..1)]'
    expect:
      value: '[["B", "a", "b"], [9.5, 10], [], [-1, 0, 1]]'

  - name: sort_needs_like_types
    expression: 'sort([1, "a"])'
    expect:
      error: type

  - name: max_of_nothing
    expression: "max([])"
    expect:
      error: invalid-value

  - name: rounding
    expression: "[round(-2.5), round(1.005, places=2), round(1, 2), round(1250, -2), floor(2.7), ceiling(-2.7)]"
    expect:
      value: "[-3, 1.01, 1.00, 1300, 2, -2]"

  - name: letter_case
    expression: '[ucase("straße"), lcase("ÉA"), trim("\t a ")]'
    expect:
      value: '["STRAßE", "éa", "a"]'

  - name: conversions
    expression: '[toString([1]), toNumber("-1.50"), number("2e3"), number(true)]'
    expect:
      value: '["[1]", -1.50, 2000, 1]'

  - name: text_that_is_no_number
    expression: 'number("1 2")'
    expect:
      error: invalid-value

  - name: bool_is_truthiness
    expression: 'val z = 0; [bool(z), bool("0")]'
    expect:
      value: "[false, true]"

  - name: to_bool
    expression: 'map(toBool, ["TRUE", "0.0", "2", "what", null, [], [0]])'
    expect:
      value: "[true, false, true, false, false, false, true]"

  - name: to_bool_or_null
    expression: 'map(toBoolOrNull, ["False", "what", null])'
    expect:
      value: "[false, null, null]"

  - name: argument_of_the_wrong_type
    expression: 'abs("a")'
    expect:
      error: type
      error_contains: "`abs` needs a number"

  - name: too_many_arguments_are_an_exception
    script: |
      writeln "before"
      len(1, 2)
    expect:
      stdout: "before\n"
      error: argument-count
      warnings: [argument-count]

  - name: too_few_arguments
    expression: "map([1])"
    expect:
      error: argument-count
      error_contains: "`map(list, by=...)`"

  - name: unknown_parameter
    expression: 'split("a", by=",")'
    expect:
      error: argument-count
      error_contains: "`by`"
