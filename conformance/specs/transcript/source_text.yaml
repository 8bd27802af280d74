dialect: transcript
basis: ruling
cases:
  - name: only_a_comment
    script: |
      # nothing to do
    expect: {stdout: ''}
  - name: comments_everywhere
    script: |
      if (1) { # a
        # b }
        print x #c
      } # d
      # e
      else { #f
      }
    expect: {stdout: "x\n"}
  - name: a_hash_inside_a_word
    script: |
      print a#1
    expect: {stdout: "a#1\n"}
  - name: a_hash_in_quotes
    script: |
      print "a # b"
    expect: {stdout: "a # b\n"}
  - name: a_quote_in_a_comment
    script: |
      print a # it's "open
    expect: {stdout: "a\n"}
  - name: keywords_in_any_case
    script: |
      IF (0) { PRINT a } Else If (1) { Print b }
    expect: {stdout: "b\n"}
  - name: words_join_with_one_space
    script: |
      print   a    "b  c"
    expect: {stdout: "a b  c\n"}
  - name: escapes_outside_quotes
    script: |
      print a\ b\tc\"d\\e\f
    expect: {stdout: "a b\tc\"d\\e\\f\n"}
  - name: escapes_inside_quotes
    script: |
      print "a\ b\tc\"d\\e"
    expect: {stdout: "a\\ b\\tc\"d\\e\n"}
  - name: single_quotes
    script: |
      print 'a  b'
    expect: {stdout: "'a b'\n"}
  - name: no_line_continuation
    script: |
      print a\
      print b
    expect: {stdout: "a\\\nb\n"}
  - name: prose_may_have_dashes_and_apostrophes
    script: |
      print It’s done – all of it
    expect: {stdout: "It’s done – all of it\n"}
  - name: brace_on_the_next_line
    script: |
      if (0)
      {
        print a
      }
      else
      {
        print b
      }
    expect: {stdout: "b\n"}
  - name: else_after_a_blank_line
    script: |
      if (0) {
      }

      else {
        print b
      }
    expect: {stdout: "b\n"}
  - name: no_spaces_at_all
    script: |
      if(0){
        print a
      }else if(1){
        print b
      }else{
      }
    expect: {stdout: "b\n"}
  - name: blocks_on_one_line
    script: |
      if (1) { if (0) { print a } else { print b } }
    expect: {stdout: "b\n"}
  - name: a_tight_else_on_one_line
    script: |
      if (1) { print a }else{ print b }
    expect: {stdout: "a\n"}
  - name: an_expression_in_a_one_line_block
    script: |
      if (1) { var x = 1 + 2 }
      if (1) { var y = (4) }
      print ${x}${y}
    expect: {stdout: "34\n"}
  - name: a_variable_before_the_brace
    script: |
      var x = 1
      if (1) { print ${x} }
    expect: {stdout: "1\n"}
  - name: braces_in_quotes
    script: |
      if ("}" != "{") { print "}" }
    expect: {stdout: "}\n"}
  - name: braces_in_a_regex
    script: |
      if (aa =~ /^a{2}$/) { print a }
    expect: {stdout: "a\n"}
  - name: an_empty_script
    script: ''
    expect: {stdout: ''}
  - name: windows_line_ends
    script: "if (1) {\r\n  print a\r\n}\r\nelse {\r\n}\r\n"
    expect: {stdout: "a\n"}
  - name: a_byte_order_mark
    script: "\ufeffprint a\n"
    expect: {stdout: "a\n"}
  - name: tabs_and_no_final_line_end
    script: "\tif\t(1)\t{\t\n\t\tprint\ta\tb\n\t}  "
    expect: {stdout: "a b\n"}
  - name: a_lone_expression_may_span_lines
    expression: "1 + # one\n  2\n"
    expect: {value: '3'}
  - name: columns_named_like_keywords
    script: |
      import usage.csv source aws
      create column if value 1
      create column set
      where ([if] == 1) { set set as if }
      delete columns host cost tag
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {tables: {aws.usage: "if,set\n1,1\n1,1\n1,1\n1,1\n"}}
