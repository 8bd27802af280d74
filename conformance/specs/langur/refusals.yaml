# What langur has and ifwhere leaves out is refused by name.
dialect: langur
basis: ruling
cases:
  - name: date
    expression: "dt/2020-01-01/"
    expect:
      error: unsupported
      error_contains: "dates"

  - name: duration
    expression: "dr/1D/"
    expect:
      error: unsupported
      error_contains: "durations"

  - name: complex_number
    expression: "1 + 2i"
    expect:
      error: unsupported
      error_contains: "complex"

  - name: date_type
    expression: "1 is datetime"
    expect:
      error: unsupported
      error_contains: "dates"

  - name: base_literal
    expression: "16xFF"
    expect:
      error: unsupported
      error_contains: "base literals"

  - name: root
    expression: "9 ^/ 2"
    expect:
      error: unsupported
      error_contains: "roots"

  - name: fractional_power
    expression: "9 ^ 0.5"
    expect:
      error: unsupported
      error_contains: "fractional powers"

  - name: mode
    expression: "mode divMaxScale = 7"
    expect:
      error: unsupported
      error_contains: "`mode`"

  - name: module
    expression: "module"
    expect:
      error: unsupported
      error_contains: "modules"

  - name: import
    expression: "import other"
    expect:
      error: unsupported
      error_contains: "modules"

  - name: interpolation_modifier
    expression: '"{{1:10}}"'
    expect:
      error: unsupported
      error_contains: "modifiers"

  - name: old_interpolation_modifier
    expression: 'val .a = 1; $"\.a:X02;"'
    expect:
      error: unsupported
      error_contains: "modifiers"

  - name: other_regex_brackets
    expression: "re(a)"
    expect:
      error: unsupported
      error_contains: "brackets"

  - name: qs_string
    expression: "qs(a)"
    expect:
      error: unsupported
      error_contains: "`qs`"

  - name: old_q_string
    expression: "val .a = Q/a/"
    expect:
      error: unsupported
      error_contains: "`Q`"

  - name: word_list
    expression: "fw/a b/"
    expect:
      error: unsupported
      error_contains: "word lists"

  - name: old_word_list
    expression: "val .a = w/a b/"
    expect:
      error: unsupported
      error_contains: "word lists"

  - name: block_quote
    script: |
      val a = qs:block END
        it's
      END
    expect:
      error: unsupported
      error_contains: "block quotes"

  - name: free_spacing_regex
    expression: "re:x/a b/"
    expect:
      error: unsupported
      error_contains: "free-spacing"

  - name: inline_free_spacing
    expression: "re/(?x)a b/"
    expect:
      error: unsupported
      error_contains: "free-spacing"

  - name: printed_regex
    expression: "string(re/a/)"
    expect:
      error: unsupported
      error_contains: "printed form"

  - name: printed_function
    expression: "[len]"
    expect:
      error: unsupported
      error_contains: "printed form"

  - name: truthiness_of_a_function
    expression: "if fn() { 1 } { 2 }"
    expect:
      error: unsupported
      error_contains: "truth values"

  - name: key_shorthand
    expression: 'val h = {"k": 1}; h''k'
    expect:
      error: unsupported
      error_contains: "`'key`"

  - name: list_as_index
    expression: "[1, 2][[1]]"
    expect:
      error: unsupported
      error_contains: "lists used as indexes"

  - name: computed_list_as_index
    expression: "val i = [1]; [1, 2][i]"
    expect:
      error: unsupported
      error_contains: "lists used as indexes"

  - name: expansion_in_a_call
    expression: "val l = [1]; writeln(l...)"
    expect:
      error: unsupported
      error_contains: "`...`"

  - name: expansion_in_parameters
    expression: "fn(...a) { a }"
    expect:
      error: unsupported
      error_contains: "`...`"

  - name: expansion_in_a_decoupling
    expression: "var a, b; a, b... = [1, 2]"
    expect:
      error: unsupported
      error_contains: "`...`"

  - name: assigned_loop_variable
    expression: "for i in 3 { _for ~= [i] }"
    expect:
      error: unsupported
      error_contains: "loop values"

  - name: range_of_keys
    expression: "{1: 2}[1..2; 0]"
    expect:
      error: unsupported
      error_contains: "ranges of keys"

  - name: number_over_lines
    script: |
      1._
        _5
    expect:
      error: unsupported
      error_contains: "over lines"

  - name: parameter_named_like_a_keyword
    expression: "less([1], of=1)"
    expect:
      error: unsupported
      error_contains: "`less`"

  - name: decoupling_a_string
    expression: 'val a, b = "ab"'
    expect:
      error: unsupported
      error_contains: "decoupling"

  - name: decoupling_a_range
    expression: "val a, b = 1..2"
    expect:
      error: unsupported
      error_contains: "decoupling"

  - name: implied_parameters
    expression: "val .g = f .a + .b"
    expect:
      error: unsupported
      error_contains: "implied"

  - name: optional_parameter
    expression: "fn(a=1) { a }"
    expect:
      error: unsupported
      error_contains: "optional"

  - name: named_argument
    expression: "val g = fn(a) { a }; g(a=1)"
    expect:
      error: unsupported
      error_contains: "named arguments"

  - name: typed_parameter
    expression: "fn(a number) { a }"
    expect:
      error: unsupported
      error_contains: "typed"

  - name: return_type
    expression: "fn(a) number { a }"
    expect:
      error: unsupported
      error_contains: "return types"

  - name: mutable_parameter
    expression: "fn(var a) { a }"
    expect:
      error: unsupported
      error_contains: "mutable"

  - name: own_function_without_parentheses
    expression: "val g = fn(a) { a }; g 1"
    expect:
      error: unsupported
      error_contains: "without parentheses"

  - name: operator_function
    expression: "fold([1], by=fn{+})"
    expect:
      error: unsupported
      error_contains: "`fn{+}`"

  - name: old_operator_function
    expression: "fold(f{x}, [1])"
    expect:
      error: unsupported
      error_contains: "`fn{+}`"

  - name: anonymous_recursion
    expression: "fn(n) { fn((n - 1)) }"
    expect:
      error: unsupported
      error_contains: "`fn((...))`"

  - name: loop_value
    expression: "for[s=0] i in 3 { s += i }"
    expect:
      error: unsupported
      error_contains: "loop values"

  - name: loop_variable
    expression: "for i in 3 { _for }"
    expect:
      error: unsupported
      error_contains: "loop values"

  - name: break_with_a_value
    expression: "for { break val=1 }"
    expect:
      error: unsupported
      error_contains: "loop values"

  - name: multiplying_by_a_boolean
    expression: '"a" * true'
    expect:
      error: unsupported
      error_contains: "Boolean"

  - name: declaration_as_a_subject
    expression: "switch val a = 1 { case 1: 2 }"
    expect:
      error: unsupported
      error_contains: "subject"

  - name: one_line_catch
    expression: "1; catch: 2"
    expect:
      error: unsupported
      error_contains: "`catch:`"

  - name: catch_switch
    expression: '1; catch _err["cat"] { case "math": 2 }'
    expect:
      error: unsupported
      error_contains: "`catch switch`"

  - name: else_if_on_a_catch
    expression: "1; catch { 2 } else if true { 3 }"
    expect:
      error: unsupported
      error_contains: "`else if`"

  - name: file
    expression: 'readfile("a")'
    expect:
      error: unsupported
      error_contains: "`readfile`"

  - name: process
    expression: 'execT "ls"'
    expect:
      error: unsupported
      error_contains: "`execT`"

  - name: system_variable
    expression: "_env"
    expect:
      error: unsupported
      error_contains: "system variables"

  - name: other_builtin
    expression: "zip([1], [2], by=max)"
    expect:
      error: unsupported
      error_contains: "`zip`"

  - name: retired_builtin
    expression: "val .a = foldfrom(1)"
    expect:
      error: unsupported
      error_contains: "`foldfrom`"

  - name: other_parameter
    expression: "fold([1], by=max, init=0)"
    expect:
      error: unsupported
      error_contains: "`init=`"

  - name: several_lists
    expression: "map([1], [2], by=max)"
    expect:
      error: unsupported
      error_contains: "`map`"

  - name: function_as_replacement
    expression: 'replace("a", by="a", with=ucase)'
    expect:
      error: unsupported
      error_contains: "replacement"

  - name: refusal_cannot_be_caught
    expression: "2 ^ 0.5; catch { 0 }"
    expect:
      error: unsupported
      error_contains: "fractional powers"
