# Names, loops, functions, exceptions, and what comes from outside the script.
dialect: langur
basis: ruling
cases:
  - name: right_side_is_evaluated_first
    expression: "var a, b = 1, 2; a, b = b, a; [a, b]"
    expect:
      value: "[2, 1]"

  - name: var_starts_as_null
    expression: "var a; a"
    expect:
      value: "null"

  - name: initialiser_sees_the_outer_name
    expression: "val a = 1; [{ val a = a + 1; a }, a]"
    expect:
      value: "[2, 1]"

  - name: values_are_copied
    expression: 'var a = {"k": [1]}; val b = a; a["k"][1] += 1; a["n"] = 0; [a, b]'
    expect:
      value: '[{"k": [2], "n": 0}, {"k": [1]}]'

  - name: appending_leaves_copies_alone
    expression: 'var s, l = "a", [1]; val t, m = s, l; s ~= s; l ~= l; [s, t, l, m]'
    expect:
      value: '["aa", "a", [1, 1], [1]]'

  - name: failed_update_changes_nothing
    expression: "var l = [1]; l ~= 2; catch { }; l"
    expect:
      value: "[1]"

  - name: list_index_must_exist
    expression: "var l = []; l[1] = 1"
    expect:
      error: invalid-index

  - name: element_of_a_constant
    expression: "val l = [1]; l[1] = 2"
    expect:
      error: assignment-to-constant

  - name: loop_variable_is_constant
    expression: "for i in 3 { i = 1 }"
    expect:
      error: assignment-to-constant

  - name: parameter_is_constant
    expression: "fn(a) { a = 1 }"
    expect:
      error: assignment-to-constant

  - name: closure_cannot_assign_outward
    expression: "var a = 1; fn() { a = 2 }"
    expect:
      error: assignment-to-constant
      error_contains: "outside this function"

  - name: declared_twice
    expression: "val a = 1; var a = 2"
    expect:
      error: duplicate-name

  - name: named_like_a_builtin
    expression: "val count = 1"
    expect:
      error: duplicate-name
      error_contains: "built-in"

  - name: more_values_than_names
    expression: "val a, b = 1, 2, 3"
    expect:
      error: syntax

  - name: near_variable
    expression: "val total = 1; totl"
    expect:
      error: unknown-variable
      error_contains: "`total`"

  - name: forgotten_dot
    expression: "val .n = 1; n"
    expect:
      error: unknown-variable
      error_contains: "`.n`"

  - name: near_function
    expression: 'writln("a")'
    expect:
      error: unknown-function
      error_contains: "`writeln`"

  - name: later_declaration_is_unknown
    expression: "val a = fn() { b() }; val b = fn() { 1 }"
    expect:
      error: unknown-function

  - name: break_outside_a_loop
    expression: "for { fn() { break } }"
    expect:
      error: misplaced

  - name: next_outside_a_loop
    expression: "next"
    expect:
      error: misplaced

  - name: return_outside_a_function
    expression: "return 1"
    expect:
      error: misplaced

  - name: return_needs_a_value
    expression: "fn() { return }"
    expect:
      error: syntax

  - name: fallthrough_outside_a_switch
    expression: "if true { fallthrough }"
    expect:
      error: misplaced

  - name: bare_throw_outside_a_catch
    expression: "throw"
    expect:
      error: misplaced

  - name: catch_comes_after_what_it_guards
    expression: "catch { 1 }"
    expect:
      error: misplaced

  - name: lines_carry_on
    script: |
      val l = [
          1 +
              2, # a comment
          /* another */ 4,
      ]
      writeln l,
          "!"
    expect:
      stdout: "[3, 4]!\n"

  - name: list_over_lines_needs_its_last_comma
    script: |
      val l = [
          1
      ]
    expect:
      error: syntax
      error_line: 2
      error_contains: "comma"

  - name: typographic_quote
    expression: "writeln “a”"
    expect:
      error: syntax
      error_contains: "typographic quote"

  - name: no_break_space
    expression: "1 +\u00a02"
    expect:
      error: syntax
      error_contains: "no-break space"

  - name: what_loops_visit
    script: |
      for v in {"a": 1, "b": 2} { write v }
      for c in "aé" { write " ", c }
      for n in 0 { write "never" }
      for n in 0.5..2 { write " ", n }
      for i of 7..5 { write "never" }
      for i of 5..7 { write " ", i }
    expect:
      stdout: "12 97 233 0.5 1.5 1 2 3"

  - name: loop_walks_the_collection_as_it_was
    expression: "var l = [1, 2]; for n in l { l ~= [n] }; l"
    expect:
      value: "[1, 2, 1, 2]"

  - name: loop_is_null
    expression: "[for i in 2 { i }, for { break }, while false { 1 }]"
    expect:
      value: "[null, null, null]"

  - name: next_still_takes_the_step
    expression: 'var s = ""; for a, b = 1, 9; a < b; a, b = a + 1, b - 1 { if a == 2: next; s ~= "{{a}}{{b}}" }; s'
    expect:
      value: "193746"

  - name: break_from_inside_an_expression
    expression: "var s = 0; for i in 9 { s += abs(if i > 2 { break } else { i }) }; s"
    expect:
      value: "3"

  - name: each_closure_copies_its_pass
    expression: "var fs = []; for i in 2 { fs ~= [fn() { i }] }; [fs[1](), fs[2]()]"
    expect:
      value: "[1, 2]"

  - name: inner_function_sees_the_outer_ones_name
    expression: 'val down = fn(n) { if(n == 0: "end"; fn() { down(n - 1) }()) }; down(3)'
    expect:
      value: "end"

  - name: wrong_argument_count
    script: |
      writeln 1
      fn(a) { a }(1, 2)
    expect:
      stdout: "1\n"
      error: argument-count

  - name: calling_a_number
    expression: "val a = 1; a()"
    expect:
      error: type

  - name: thrown_value
    expression: "throw [1]; catch { _err }"
    expect:
      value: '{"cat": "custom", "src": "", "msg": "[1]", "hst": null}'

  - name: thrown_hash
    expression: 'throw {"cat": "mine", "code": 7}; catch[e] { [e["cat"], e["code"], e["hst"]] }'
    expect:
      value: '["mine", 7, null]'

  - name: categories
    expression: 'map([fn() { 1 / 0 }, fn() { [][1] }, fn() { abs("") }, fn() { 1 + "" }], by=fn(g) { g(); catch { _err["cat"] } })'
    expect:
      value: '["math", "index", "args", "general"]'

  - name: execution_goes_on_after_a_catch
    script: |
      write "a"
      throw 1
      write "skipped"
      catch { write "b" } else { write "skipped" }
      write "c"
      catch { write "skipped" } else { write "d" }
    expect:
      stdout: "abcd"

  - name: bare_throw_raises_again
    expression: '1 / 0; catch { throw }; catch { _err["cat"] }'
    expect:
      value: "math"

  - name: exception_passes_through_a_builtin
    expression: 'map([1], by=fn(n) { throw "inner" }); catch { _err["msg"] }'
    expect:
      value: "inner"

  - name: skipped_declaration_is_null
    script: |
      for d in [1, 0] {
          val q = 6 / d
          catch { }
          writeln q
      }
    expect:
      stdout: "6\nnull\n"

  - name: uncaught_exception
    expression: 'throw "out of stock"'
    expect:
      error: uncaught-exception
      error_contains: "out of stock"

  - name: variables_from_outside
    expression: '[n + 1, flag, nothing, word ~ "!"]'
    variables: {"n": "1.50", "flag": "true", "nothing": "null", "word": "pear"}
    expect:
      value: '[2.50, true, null, "pear!"]'

  - name: variables_have_both_spellings
    expression: ".x x x"
    variables: {"x": "3"}
    expect:
      value: "9"

  - name: variable_named_like_a_builtin
    expression: "max([1, max])"
    variables: {"max": "4"}
    expect:
      value: "4"

  - name: variables_from_outside_are_constant
    expression: "n = 2"
    variables: {"n": "1"}
    expect:
      error: assignment-to-constant

  - name: arguments
    expression: "_args"
    arguments: ["one", "2"]
    expect:
      value: '["one", "2"]'

  - name: reading_lines
    script: |
      val a = number(read("first? "))
      writeln a + number(read(prompt="second? ")), read()
    stdin: "3\n4\n!"
    expect:
      stdout: "first? second? 7!\n"

  - name: reading_past_the_end
    expression: "read()"
    expect:
      error: invalid-value
      error_contains: "no more input"

  - name: an_unclosed_block_is_reported_on_the_last_line_with_text
    script: "val a = 1\nif a {\n  writeln a\n\n"
    expect:
      error: syntax
      error_line: 3
      error_contains: "the end of the script"
