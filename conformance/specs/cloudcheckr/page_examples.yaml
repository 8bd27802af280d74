# Every example on the vendor's `if` page. The public copy has lost its hyphens and operators; they are read as on Exivity's page.
dialect: cloudcheckr
basis: documented
cite: https://success.cloudcheckr.com
cases:
  - name: min_1
    expression: '@MIN(1,2)'
    expect: {value: '1'}
  - name: min_2
    expression: '@MIN(1,2,-3)'
    expect: {value: '-3'}
  - name: min_3
    expression: '@MIN(1,2,"-1")'
    expect: {value: '-1'}
  - name: min_4
    expression: '@MIN(1,2,3/6)'
    expect: {value: '0.5'}
  - name: min_5
    expression: '@MIN(1,2,"3/6")'
    expect: {value: '1'}
  - name: min_6
    expression: '@MIN(1,2,"zzz")'
    expect: {value: '0'}
  - name: max_1
    expression: '@MAX(1,2)'
    expect: {value: '2'}
  - name: max_2
    expression: '@MAX(-1,-2,-3)'
    expect: {value: '-1'}
  - name: max_3
    expression: '@MAX(1,2,100/10)'
    expect: {value: '10'}
  - name: round_1
    expression: '@ROUND(3.1415,3)'
    expect: {value: '3.142'}
  - name: round_2
    expression: '@ROUND(3.1415,2)'
    expect: {value: '3.14'}
  - name: round_3
    expression: '@ROUND(3.1415926536,6)'
    expect: {value: '3.141593'}
  - name: round_4
    expression: '@ROUND(3.1415)'
    expect: {value: '3'}
  - name: round_5
    expression: '@ROUND(2.71828)'
    expect: {value: '3'}
  - name: concat_1
    expression: '@CONCAT("the answer ", "is")'
    expect: {value: 'the answer is'}
  - name: concat_2
    expression: '@CONCAT("the answer ", "is", " 42")'
    expect: {value: 'the answer is 42'}
  - name: concat_3
    expression: '@CONCAT("the answer ", "is", " ", 42)'
    expect: {value: 'the answer is 42'}
  - name: substr_1
    expression: '@SUBSTR("abcdef", 1)'
    expect: {value: 'abcdef'}
  - name: substr_2
    expression: '@SUBSTR("abcdef", 3)'
    expect: {value: 'cdef'}
  - name: substr_3
    expression: '@SUBSTR("abcdef", 3, 2)'
    expect: {value: 'cd'}
  - name: substr_4
    expression: '@SUBSTR("abcdef", 3, 64)'
    expect: {value: 'cdef'}
  - name: strlen_1
    expression: '@STRLEN("foo")'
    expect: {value: '3'}
  - name: strlen_2
    expression: '@STRLEN(@CONCAT("ab", "cd"))'
    expect: {value: '4'}
  - name: strlen_3
    expression: '@STRLEN(1000000)'
    expect: {value: '7'}
  - name: pad_1
    expression: '@PAD(5, 123)'
    expect: {value: '00123'}
  - name: pad_2
    expression: '@PAD(5, 12345)'
    expect: {value: '12345'}
  - name: pad_3
    expression: '@PAD(1, 12345)'
    expect: {value: '12345'}
  - name: pad_4
    expression: '@PAD(5, top, Z)'
    expect: {value: 'ZZtop'}
  - name: curdate_1
    expression: '@CURDATE()'
    now: '2019-07-01T12:34:56'
    expect: {value: '20190701'}
  - name: curdate_2
    expression: '@CURDATE(\"%d-%b-%y\")'
    now: '2019-07-01T12:34:56'
    expect: {value: '01-Jul-19'}
  - name: curdate_3
    expression: '@CURDATE("%H:%M:%S")'
    now: '2019-07-01T12:34:56'
    expect: {value: '12:34:56'}
  - name: curdate_4
    expression: '@CURDATE("%u")'
    now: '2019-07-01T12:34:56'
    expect: {value: '1'}
  - name: curdate_5
    expression: '@CURDATE("%j")'
    now: '2019-07-01T12:34:56'
    expect: {value: '182'}
  - name: dateadd_1
    expression: '@DATEADD(20180101, 31)'
    expect: {value: '20180201'}
  - name: dateadd_2
    expression: '@DATEADD(20180101, 1)'
    expect: {value: '20180102'}
  - name: dateadd_3
    expression: '@DATEADD(20171232, 1)'
    expect: {value: '20180102'}
  - name: dateadd_4
    expression: '@DATEADD(20180101, 365)'
    expect: {value: '20190101'}
  - name: datediff_1
    expression: '@DATEDIFF(20190101, 20180101)'
    expect: {value: '365'}
  - name: datediff_2
    expression: '@DATEDIFF(20180201, 20180101)'
    expect: {value: '31'}
  - name: datediff_3
    expression: '@DATEDIFF(20180102, 20180101)'
    expect: {value: '1'}
  - name: datediff_4
    expression: '@DATEDIFF(20180101, 20180102)'
    expect: {value: '-1'}
  - name: datediff_5
    expression: '@DATEDIFF(20180101, 20180101)'
    expect: {value: '0'}
  - name: datediff_6
    expression: '@DATEDIFF(20171232, 20180101)'
    expect: {value: '0'}
  - name: dtadd_1
    expression: '@DTADD(20190701, 2)'
    expect: {value: '20190703000000'}
  - name: dtadd_2
    expression: '@DTADD(20190701,  2, HOURS)'
    expect: {value: '20190701020000'}
  - name: dtadd_3
    expression: '@DTADD(2019070112, 50, DAYS)'
    expect: {value: '20190820120000'}
  - name: dtadd_4
    expression: '@DTADD(20190701123456, 10, MONTH)'
    expect: {value: '20200501123456'}
  - name: data_date_equal
    expression: '(${dataDate} == 20180801)'
    date: '20180801'
    expect: {value: '1'}
  - name: data_date_unequal
    expression: '(${dataDate} == 20180801)'
    date: '20180802'
    expect: {value: '0'}
  - name: date_and_column
    expression: '((${dataDate} >= 20180801) && ([hostname] == "templateVM"))'
    date: '20180802'
    columns: {hostname: 'templateVM'}
    expect: {value: '1'}
  - name: date_too_early
    expression: '((${dataDate} >= 20180801) && ([hostname] == "templateVM"))'
    date: '20180731'
    columns: {hostname: 'templateVM'}
    expect: {value: '0'}
  - name: another_host
    expression: '((${dataDate} >= 20180801) && ([hostname] == "templateVM"))'
    date: '20180801'
    columns: {hostname: 'web'}
    expect: {value: '0'}
  - name: number_literal
    expression: '4.5'
    expect: {value: '4.5'}
  - name: string_literal
    expression: '"hostname"'
    expect: {value: 'hostname'}
  - name: unquoted_number
    expression: '3.1515926 == 3.15159260'
    expect: {value: '1'}
  - name: quoted_number_is_a_string
    expression: '"3.1415926" == "3.14159260"'
    expect: {value: '0'}
  - name: escaped_slash
    expression: '"a/b" =~ /a\/b/'
    expect: {value: '1'}
  - name: call_with_spaces
    expression: '@MIN(1, 2, 3)'
    expect: {value: '1'}
  - name: round_half_up
    expression: '@ROUND(0.5)'
    expect: {value: '1'}
  - name: round_half_down
    expression: '@ROUND(-0.5)'
    expect: {value: '-1'}
  - name: first_day_of_month
    script: |
      if (${dataDate} =~ /[0-9]{4}01/) {
          var first_day_of_month = yes
      } else {
          var first_day_of_month = no
      }
      print ${first_day_of_month}
    date: '20180801'
    expect: {stdout: "yes\n"}
  - name: second_day_of_month
    script: |
      if (${dataDate} =~ /[0-9]{4}01/) {
          var first_day_of_month = yes
      } else {
          var first_day_of_month = no
      }
      print ${first_day_of_month}
    date: '20180802'
    expect: {stdout: "no\n"}
  - name: the_pattern_also_finds_january
    basis: ruling
    script: |
      if (${dataDate} =~ /[0-9]{4}01/) {
          var first_day_of_month = yes
      } else {
          var first_day_of_month = no
      }
      print ${first_day_of_month}
    date: '20180115'
    expect: {stdout: "yes\n"}
  - name: negated_function
    script: |
      import usage.csv source aws
      if (!@COLUMN_EXISTS("colName")) {
        print missing
      }
    files:
      usage.csv: "host,cost,tag\nweb,5,\ndb,20,\nweb,0,\nvm,,\n"
    expect: {stdout: "missing\n"}
  - name: negated_function_with_the_column
    script: |
      import usage.csv source aws
      if (!@COLUMN_EXISTS("colName")) {
        print missing
      }
    files:
      usage.csv: "colName\n1\n"
    expect: {stdout: ''}
  - name: column_in_an_if
    basis: ruling
    script: |
      import usage.csv source aws
      if ((${dataDate} >= 20180801) && ([hostname] == "templateVM")) {
        delete rows
      }
    files:
      usage.csv: "hostname\ntemplateVM\nweb\n"
    date: '20180801'
    expect: {tables: {aws.usage: "hostname\nweb\n"}}
