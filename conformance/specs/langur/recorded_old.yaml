# All of these are derived: langur 0.21.0 does not accept the dotted spelling, so each output is that of the
# same program in today's spelling. The exceptions are the truthiness of 0, "" and descending ranges, which
# comes from the page "if expressions", and the results of toBool and toBoolOrNull, which come from the
# language's revision history. The error codes and lines are ours.
dialect: langur
basis: recorded
cite: "Model-written programs, with their output derived from recordings of langur 0.21.0"
cases:
  - name: old_long_form_chain
    script: |
      for .n in [-4, 3, 40] {
          if .n < 1 {
              writeln "below"
          } else if .n < 10 {
              writeln "small"
          } else {
              writeln "large"
          }
          if .n > 10 { writeln "no else needed" }
          if (.n == 3) { writeln "parentheses allowed" } else if .n == 40 { writeln "forty" }
      }
    expect:
      stdout: "below\nsmall\nparentheses allowed\nlarge\nno else needed\nforty\n"

  - name: old_inline_value_and_null
    script: |
      val .n = 8
      val .size = if .n > 5 { "big" } else { "little" }
      val .none = if .n > 50 { "huge" }
      writeln .size
      writeln .none
      writeln .none == null
      writeln 100 + if .n div 2 { 1 } else { 2 }
    expect:
      stdout: "big\nnull\ntrue\n101\n"

  - name: old_shortened_equals_long
    script: |
      for .pair in [[true, true], [false, true], [false, false]] {
          val .test1, .test2 = .pair
          val .long = if .test1 { 1 } else if .test2 { 2 } else { 3 }
          val .short = if(.test1: 1; .test2: 2; 3)
          writeln .long, " ", .short, " ", if(.test1: 1), " ", if(.test1: 1; .test2: 2)
      }
    expect:
      stdout: "1 1 1 1\n2 2 null 2\n3 3 null null\n"

  - name: old_statement_break_next_times
    script: |
      for .i in [1, 3, 4, 5] {
          if .i div 2: break
          writeln "odd ", .i
      }
      var .v = 1
      for .i in 1..7 {
          if .i == 4: next
          if .i div 2: .v x= 2
      }
      writeln .v
    expect:
      stdout: "odd 1\nodd 3\n4\n"

  - name: old_truthiness_table
    script: |
      for .v in [true, false, null, [], h{}, [false], h{"k": null}, 0, "", 3..1, "false"] {
          writeln if(.v: "truthy"; "not truthy")
      }
    expect:
      stdout: "truthy\nnot truthy\nnot truthy\nnot truthy\nnot truthy\ntruthy\ntruthy\ntruthy\ntruthy\ntruthy\ntruthy\n"

  - name: old_truthiness_differs_from_tobool
    script: |
      val .zero = 0
      val .word = "false"
      writeln if(.zero: "yes"; "no"), " ", toBool(.zero)
      writeln if(.word: "yes"; "no"), " ", toBool(.word), " ", toBoolOrNull(.word)
      writeln not .zero, " ", .zero and "", " ", [] or h{}
    expect:
      stdout: "yes false\nyes false false\nfalse true false\n"

  - name: old_matches_as_test
    script: |
      for .checkString in ["abcc-abc-ab", "cab"] {
          val .results = matches re/abc+/, .checkString
          if .results {
              writeln len(.results), " found: ", .results
          } else {
              writeln "none: ", .results
          }
      }
    expect:
      stdout: "2 found: [\"abcc\", \"abc\"]\nnone: []\n"

  - name: old_decoupling_with_interpolated_regex
    script: |
      val .idregex = re/[A-Za-z_]+/
      for .row in ["Lu ; Uppercase_Letter", "12 ; digits", "Zs;Space"] {
          if val .alias, .name = submatch($re/^(\.idregex;)\\s*;\\s*(\.idregex;)/, .row) {
              writeln $"\.alias; stands for \.name;"
          } else {
              writeln "skipped"
          }
      }
    expect:
      stdout: "Lu stands for Uppercase_Letter\nskipped\nZs stands for Space\n"

  - name: old_decoupling_in_parentheses
    script: |
      val .idregex = "[a-z]+"
      val .row = "gc  ;category"
      if val (.alias, .name) = submatch($re/^(\.idregex;)\\s*;\\s*(\.idregex;)/, .row) {
          writeln .name, "/", .alias
      }
    expect:
      stdout: "category/gc\n"

  - name: old_sections_are_scoped
    script: |
      val .y = 1000
      for .flag in [true, false] {
          writeln if .flag { val .x = 123; .x + .y } else { val .x = 789; .x + .y }
      }
      val .x = 123
      if true {
          val .x = 7
          writeln .x
      }
      writeln .x
      var .z = 123
      if true {
          .z = 7
          writeln .z
      }
      writeln .z
    expect:
      stdout: "1123\n1789\n7\n123\n7\n7\n"

  - name: old_same_name_declared_in_two_tests
    script: |
      val .version = f(.row) {
          if val .matches = submatch(RE/(?i)-(\d+\.\d+\.\d+)\.txt/, .row) {
              return .matches[1]
          } else if val .matches = submatch(RE/(?i)-(\w+)\.txt/, .row) {
              return "tag " ~ .matches[1]
          }
          "unknown"
      }
      writeln .version("Blocks-12.1.0.TXT")
      writeln .version("Blocks-draft.txt")
      writeln .version("Blocks.txt")
    expect:
      stdout: "12.1.0\ntag draft\nunknown\n"

  - name: old_given_needs_all_conditions
    script: |
      val .extras = []
      for .n in [70, 120, 7, 9] {
          writeln given .n {
              case >= 50, <= 100: "in band"
              case 7; .extras: "seven with extras"
              case 9; [.n]: "nine with a list"
              default: "other"
          }
      }
    expect:
      stdout: "in band\nother\nother\nnine with a list\n"

  - name: old_reject_test_variable_after_if
    script: |
      writeln "never printed"
      if val .matches = submatch(RE/(\d+)/, "a1") { writeln .matches[1] }
      writeln .matches
    expect:
      stdout: ""
      error: unknown-variable
      error_line: 3

  - name: old_reject_missing_braces
    script: |
      val .n = 1
      if .n == 1 { writeln "one" } else writeln "other"
    expect:
      stdout: ""
      error: syntax
      error_line: 2

  - name: old_reject_else_on_statement_form
    script: |
      var .v = 1
      if .v == 2: .v = 3
      else: .v = 4
      writeln .v
    expect:
      stdout: ""
      error: syntax
      error_line: 3
