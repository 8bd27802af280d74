# The error codes and lines are ours; the recording says only that the program fails.
dialect: langur
basis: recorded
cite: "Model-written programs, with their output recorded from langur 0.21.0"
cases:
  - name: first_true_section_wins
    script: |
      val probe = fn*(label, result) {
          writeln "test ", label
          result
      }
      if probe("a", false) {
          writeln "A"
      } else if probe("b", true) {
          writeln "B"
      } else if probe("c", true) {
          writeln "C"
      }
    expect:
      stdout: "test a\ntest b\nB\n"

  - name: block_value_is_last_statement
    script: |
      val on = true
      writeln if on { 1; 2; 3 }
      writeln if on { }
      writeln if on { val inner = 5 }
      writeln if on { if not on { 1 } }
      writeln if not on { 1 } else if not on { 2 }
    expect:
      stdout: "3\nnull\n5\nnull\nnull\n"

  - name: if_as_operand_and_element
    script: |
      val n = 4
      writeln 1 + if n > 3 { 2 } else { 3 } * 10
      writeln [if(n div 2: "even"; "odd"), if(n > 9: "big")]
      writeln {"sign": if n < 0 { -1 } else { 1 }}
      writeln ["a", "b"][if(n == 4: 2; 1)]
      writeln "n is {{if(n > 3: "high"; "low")}}"
    expect:
      stdout: "21\n[\"even\", null]\n{\"sign\": 1}\nb\nn is high\n"

  - name: if_as_test_of_if
    script: |
      for n in 1..4 {
          if if(n div 2: n > 2; n < 2) { writeln n, " yes" } else { writeln n, " no" }
      }
    expect:
      stdout: "1 yes\n2 no\n3 no\n4 yes\n"

  - name: shortened_over_several_lines
    script: |
      val grade = fn(score) {
          if(score >= 90: "A"
             score >= 75: "B";
             score >= 50: "C"
             "F")
      }
      writeln map([90, 89.9, 50, 49], by=grade)
    expect:
      stdout: "[\"A\", \"B\", \"C\", \"F\"]\n"

  - name: shortened_skips_untaken_sections
    script: |
      val d = 0
      writeln if(d == 0: "undefined"; 10 / d > 1: "steep"; 10 / d)
      writeln if(d != 0: 10 / d)
    expect:
      stdout: "undefined\nnull\n"

  - name: statement_form_ends_at_semicolon
    script: |
      var n = 0
      if n > 0: n += 10; n += 1
      writeln n
      if n == 1: if n < 5: n *= 7
      writeln n
      if n == 7: writeln("seven")
    expect:
      stdout: "1\n7\nseven\n"

  - name: guard_clauses
    script: |
      val check = fn(age) {
          if age is not number: return "not a number"
          if age < 0: return "negative"
          if age < 18: return "minor"
          "adult"
      }
      for a in ["x", -1, 17.5, 18] { writeln check(a) }
    expect:
      stdout: "not a number\nnegative\nminor\nadult\n"

  - name: current_truthiness
    script: |
      for v in [0, 0.0, -1, "", " ", "0", [], [0], {:}, {0: 0}, null, 1..3, 3..3, 3..1, re//, re/a/] {
          write if(v: "T"; "F")
      }
      writeln()
    expect:
      stdout: "FFTFTTFTFTFTTFFT\n"

  - name: logic_gives_booleans
    script: |
      val name = ""
      writeln name or "fallback"
      writeln 5 and [1]
      writeln null or null
      writeln not "text"
      writeln not not [1]
    expect:
      stdout: "true\ntrue\nfalse\nfalse\ntrue\n"

  - name: logic_tables
    script: |
      for p in [[false, false], [false, true], [true, false], [true, true]] {
          val a, b = p
          writeln [a and b, a or b, a xor b, a nand b, a nor b, a nxor b]
      }
    expect:
      stdout: "[false, false, false, true, true, true]\n[false, true, true, true, false, false]\n[false, true, true, true, false, false]\n[true, true, false, false, false, true]\n"

  - name: null_propagating_logic
    script: |
      for p in [[null, true], [false, null], [true, null], [true, false]] {
          val a, b = p
          writeln [a and? b, a or? b, a xor? b, a nand? b, a nor? b, not? a]
      }
    expect:
      stdout: "[null, null, null, null, null, null]\n[null, null, null, null, null, true]\n[null, null, null, null, null, false]\n[false, true, true, true, false, false]\n"

  - name: null_propagating_comparison
    script: |
      for age in [30, 5, null] {
          writeln [age >? 17, age ==? 5, age !=? 5, age div? 2, age == null]
          writeln if(age >? 17: "adult"; age <=? 17: "minor"; "unknown")
      }
    expect:
      stdout: "[true, false, true, true, false]\nadult\n[false, true, false, false, false]\nminor\n[null, null, null, null, true]\nunknown\n"

  - name: short_circuit_order
    script: |
      val t = fn*(v) {
          write "<", v, ">"
          v
      }
      writeln t(false) and t(true)
      writeln t(true) or t(false)
      writeln t(false) nand t(true)
      writeln t(true) nor t(false)
      writeln t(true) xor t(false)
      writeln t(false) and? t(true)
      writeln t(null) or? t(true)
    expect:
      stdout: "<false>false\n<true>true\n<false>true\n<true>false\n<true><false>true\n<false><true>false\n<null>null\n"

  - name: logic_precedence
    script: |
      val a, b = true, false
      writeln a or b and b
      writeln a xor a or a
      writeln a xor a and b
      writeln not 1 == 2
      writeln not 1 < 2
      writeln 1 < 2 == a
      writeln not 7 div 2 and a
    expect:
      stdout: "true\ntrue\ntrue\nfalse\nfalse\ntrue\ntrue\n"

  - name: div_and_ndiv_leap_years
    script: |
      for y in [1900, 2000, 2023, 2024] {
          writeln y, if y div 4 and (y ndiv 100 or y div 400) { " leap" } else { " common" }
      }
      writeln 7.5 div 2.5, " ", 0 div 3, " ", -9 ndiv 3
    expect:
      stdout: "1900 common\n2000 leap\n2023 common\n2024 leap\ntrue true false\n"

  - name: membership_tests
    script: |
      val stock = {"pear": 3, "fig": 0}
      if "fig" of stock { writeln "fig is a key" }
      if "fig" not in stock { writeln "fig is not a value" }
      if 3 in stock { writeln "3 is a value" }
      if "ea" in "pear" { writeln "substring" }
      if 3 not of [7, 8] { writeln "no third element" }
      writeln null in [1, null]
    expect:
      stdout: "fig is a key\nfig is not a value\n3 is a value\nsubstring\nno third element\ntrue\n"

  - name: equality_across_types
    script: |
      val one = 1
      writeln [one == "1", one != "1", null == false, 0 == false, null == null]
      writeln [[1, [2]] == [1, [2]], {"a": 1, "b": 2} == {"b": 2, "a": 1}, 1..3 == 1..3]
      writeln [0.1 + 0.2 == 0.3, "Z" < "a", "ab" < "abc"]
    expect:
      stdout: "[false, true, false, false, true]\n[true, true, true]\n[true, true, true]\n"

  - name: declaration_in_test_uses_value
    script: |
      for items in [[4, 5], []] {
          if val size = len(items) { writeln "size ", size } else { writeln "empty" }
      }
      if var n = 20 {
          n += 1
          writeln n
      }
      val k = 1
      if val k = k + 1 { writeln k }
      writeln k
    expect:
      stdout: "size 2\nempty\n21\n2\n1\n"

  - name: bare_assignment_in_test_declares
    script: |
      var hit = "outer"
      if hit = match("ab12", by=RE/\d+/) { writeln hit }
      writeln hit
      if key, value = submatch("size=9", by=RE/(\w+)=(\w+)/) { writeln value, key }
    expect:
      stdout: "12\nouter\n9size\n"

  - name: decoupling_tests_length_only
    script: |
      for row in [[1], [null, false], [1, 2, 3], []] {
          if val a, b = row { writeln "got ", a, " ", b } else { writeln "too short" }
      }
      if val _, second = ["p", "q"] { writeln second }
    expect:
      stdout: "too short\ngot null false\ngot 1 2\ntoo short\nq\n"

  - name: switch_any_condition
    script: |
      for day in [6, 7, 3, 9] {
          writeln switch day {
              case 6, 7: "weekend"
              case[and] >= 1, <= 5: "weekday"
          }
      }
    expect:
      stdout: "weekend\nweekend\nweekday\nnull\n"

  - name: switch_several_subjects
    script: |
      for p in [[0, 0], [0, 5], [5, 0], [2, 3], [4, 4]] {
          val px, py = p
          writeln switch[and] px, py {
              case 0: "origin"
              case 0, _: "on the y axis"
              case _, 0: "on the x axis"
              case < 3, > 2: "upper left"
              default: "elsewhere"
          }
      }
    expect:
      stdout: "origin\non the y axis\non the x axis\nupper left\nelsewhere\n"

  - name: switch_fallthrough
    script: |
      for n in 1..4 {
          switch n {
              case 1:
              case 2:
                  write "low "
                  if n == 2: fallthrough
                  write "only-one "
              case 3:
                  write "mid "
              default:
                  write "rest "
          }
          writeln n
      }
    expect:
      stdout: "low only-one 1\nlow mid 2\nmid 3\nrest 4\n"

  - name: switch_without_subject_and_shortened
    script: |
      for n in [15, 10, 9, 7] {
          val long = switch {
              case n div 15: "both"
              case n div 3, n div 5: "one"
              default: "neither"
          }
          writeln long, " ", switch(n; > 12: "high"; 9, 10: "middle"; "low")
      }
    expect:
      stdout: "both high\none middle\none middle\nneither low\n"

  - name: switch_subject_once_regex_and_type
    script: |
      val fetch = fn*() {
          writeln "fetched"
          "id-42"
      }
      writeln switch fetch() {
          case is number: "number"
          case -> re/^name/: "name"
          case -> RE/\d+$/: "ends in digits"
          default: "other"
      }
    expect:
      stdout: "fetched\nends in digits\n"

  - name: reject_else_on_next_line
    script: |
      val n = 1
      if n == 1 {
          writeln "one"
      }
      else {
          writeln "other"
      }
    expect:
      stdout: ""
      error: syntax
      error_line: 5

  - name: reject_statement_on_next_line
    script: |
      for i in 3 {
          if i == 2:
              break
          writeln i
      }
    expect:
      stdout: ""
      error: syntax
      error_line: 2

  - name: reject_shortened_with_two_defaults
    script: |
      val n = 1
      writeln if(n == 2: "a"; "b"; "c")
    expect:
      stdout: ""
      error: syntax
      error_line: 2

  - name: reject_test_variable_in_else
    script: |
      writeln "never printed"
      if val found = match("abc", by=re/z/) { writeln found } else { writeln found }
    expect:
      stdout: ""
      error: unknown-variable
      error_line: 2

  - name: reject_assignment_to_val_in_dead_branch
    script: |
      val limit = 3
      writeln "never printed"
      if false { limit = 4 }
    expect:
      stdout: ""
      error: assignment-to-constant
      error_line: 3

  - name: reject_switch_with_too_many_conditions
    script: |
      val a, b = 1, 2
      writeln switch a, b { case 1, 2, 3: "x" }
    expect:
      stdout: ""
      error: syntax
      error_line: 2

  - name: error_ordering_null
    script: |
      val age = null
      writeln "before"
      if age > 17 { writeln "adult" } else { writeln "minor" }
      writeln "after"
    expect:
      stdout: "before\n"
      error: type
      error_line: 3

  - name: error_uncaught_throw_in_branch
    script: |
      for n in [2, -1, 3] {
          if n < 0: throw "negative"
          writeln n
      }
    expect:
      stdout: "2\n"
      error: uncaught-exception
      error_line: 2

  - name: decimal_arithmetic
    script: |
      val third = 1 / 3
      writeln third
      writeln 2 / 3
      writeln 10 / 4, " ", 12 / 4
      writeln 1.50 + 2, " ", 0.5 * 4
      writeln 2 ^ 80
      writeln -2 ^ 2, " ", 2 ^ 3 ^ 2
    expect:
      stdout: "0.333333333333333333333333333333333\n0.666666666666666666666666666666667\n2.5 3\n3.50 2.0\n1208925819614629174706176\n-4 512\n"

  - name: integer_division_and_remainders
    script: |
      val n = -7
      writeln [n \ 2, n // 2, n rem 3, n mod 3]
      writeln [abs(n), floor(-1.5), ceiling(1.2), round(2.5), min([4, n]), max([4, n])]
    expect:
      stdout: "[-3, -4, -1, 2]\n[7, -2, 2, 3, -7, 4]\n"

  - name: strings_and_interpolation
    script: |
      val who = "wörld"
      writeln "hello, {{who}}: {{len(who) * 2}}"
      writeln ucase(who) ~ "!" ~ 33
      writeln who[1], " ", "ab" * 3
      writeln join(split("a,b,c", delim=","), delim="+")
      writeln "[", trim("  pad "), "]\ttab \"quoted\""
    expect:
      stdout: "hello, wörld: 10\nWÖRLD!!\n119 ababab\na+b+c\n[pad]\ttab \"quoted\"\n"

  - name: lists_and_indexing
    script: |
      var xs = [10, 20, 30]
      val copy = xs
      xs[2] = 21
      xs ~= [40]
      writeln xs, " ", copy
      writeln xs[1], " ", xs[-1], " ", xs[2..3], " ", xs[9; "none"]
      writeln reverse(xs), " ", sort([3, 1, 2]), " ", series(3..1), " ", 1..4
    expect:
      stdout: "[10, 21, 30, 40] [10, 20, 30]\n10 40 [21, 30] none\n[40, 30, 21, 10] [1, 2, 3] [3, 2, 1] 1 .. 4\n"

  - name: hashes_keep_insertion_order
    script: |
      var tally = {:}
      for w in ["to", "be", "or", "to", "be", "to"] {
          tally[w] = tally[w; 0] + 1
      }
      writeln tally
      writeln keys(tally), " ", len(tally)
      for k of tally { writeln k, "=", tally[k] }
    expect:
      stdout: "{\"to\": 3, \"be\": 2, \"or\": 1}\n[\"to\", \"be\", \"or\"] 3\nto=3\nbe=2\nor=1\n"

  - name: loops
    script: |
      var total = 0
      for i = 1; i <= 10; i += 1 {
          if i div 3: next
          total += i
      }
      writeln total
      var n, steps = 27, 0
      while n != 1 {
          n = if(n div 2: n / 2; 3 * n + 1)
          steps += 1
      }
      writeln steps
      for i in 3..1 { write i }
      for i of ["a", "b"] { write i }
      for of 2 { write "*" }
      writeln()
    expect:
      stdout: "37\n111\n32112**\n"

  - name: closures_and_recursion
    script: |
      var rate = 2
      val scale = fn(n) { n * rate }
      rate = 100
      writeln scale(4)
      val adder = fn(a) { fn(b) { a + b } }
      val add5 = adder(5)
      writeln add5(1)
      val fact = fn(n) { if(n < 2: 1; n * fact(n - 1)) }
      writeln fact(25)
    expect:
      stdout: "8\n6\n15511210043330985984000000\n"

  - name: catch_by_category
    script: |
      val ratio = fn(a, b) {
          if a < 0: throw "negative input"
          a / b
          catch {
              if _err["cat"] == "math" { "undefined" } else { _err["msg"] }
          }
      }
      writeln ratio(1, 4)
      writeln ratio(1, 0)
      writeln ratio(-1, 2)
    expect:
      stdout: "0.25\nundefined\nnegative input\n"

  - name: regex_builtins
    script: |
      val text = "a1 b22 c333"
      writeln matching(text, by=RE/\d{3}/), " ", match(text, by=re/z/)
      writeln matches(text, by=RE/\d+/)
      writeln submatch(text, by=RE/(b)(\d+)(x)?/)
      writeln replace(text, by=RE/\d+/, with="#")
      writeln matching("ABC", by=re:i/abc/)
    expect:
      stdout: "true null\n[\"1\", \"22\", \"333\"]\n[\"b\", \"22\", \"\"]\na# b# c#\ntrue\n"

  - name: list_predicates
    script: |
      val xs = [3, 8, 12]
      val even = fn(n) { n div 2 }
      writeln filter(xs, by=even), " ", count(xs, by=even)
      writeln any(xs, by=even), " ", all(xs, by=even), " ", all([], by=even)
      writeln fold(xs, by=fn(a, b) { a + b })
      writeln number("12") + 1, " ", string(12) ~ "1"
    expect:
      stdout: "[8, 12] 2\ntrue false null\n23\n13 121\n"

  - name: compound_assignment
    script: |
      var n = 17
      n -= 2
      n *= 3
      n rem= 7
      n ^= 3
      var ok = true
      ok and= n > 100
      var label = "n"
      label ~= "="
      writeln label, n, " ", ok
      ok or= n == 27
      writeln ok
    expect:
      stdout: "n=27 false\ntrue\n"
