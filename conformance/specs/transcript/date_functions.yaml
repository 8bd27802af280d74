dialect: transcript
basis: ruling
cases:
  - name: curdate_is_not_the_data_date
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CURDATE()'
    now: '2019-07-01T12:34:56'
    date: '20180101'
    expect: {value: '20190701'}
  - name: curdate_is_in_the_local_zone
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@CURDATE("%H %z")'
    now: '2019-07-01T12:34:56'
    zone: 'Europe/Amsterdam'
    expect: {value: '12 +0200'}
  - name: dtadd_years
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(20190701, 1, YEAR) == @DTADD(20190701, 1, YEARS) && @DTADD(20190701, 1, YEAR) == 20200701000000'
    expect: {value: '1'}
  - name: dtadd_months
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(20190701, 6, MONTHS)'
    expect: {value: '20200101000000'}
  - name: dtadd_a_day
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(20190731, 1, DAY)'
    expect: {value: '20190801000000'}
  - name: dtadd_an_hour
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(2019070123, 1, HOUR)'
    expect: {value: '20190702000000'}
  - name: dtadd_minutes
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(201907011230, 45, MINUTES)'
    expect: {value: '20190701131500'}
  - name: dtadd_a_second
    basis: documented
    cite: https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if
    expression: '@DTADD(20191231235959, 1, SECOND)'
    expect: {value: '20200101000000'}
  - name: curdate_keeps_an_unknown_specifier
    expression: '@CURDATE("%Q %% %F")'
    now: '2019-07-01T12:34:56'
    expect: {value: '%Q % 2019-07-01'}
  - name: curdate_in_epoch_seconds
    expression: '@CURDATE("%s")'
    now: '2019-07-01T12:34:56'
    expect: {value: '1561984496'}
  - name: curdate_with_names
    expression: '@CURDATE("%A %e %B, %I %p")'
    now: '2019-07-01T12:34:56'
    expect: {value: 'Monday  1 July, 12 PM'}
  - name: curdate_as_a_date
    expression: '@DATEDIFF(@CURDATE(), ${dataDate})'
    now: '2019-07-01T12:34:56'
    date: '20190601'
    expect: {value: '30'}
  - name: dateadd_backwards
    expression: '@DATEADD(20240301, -1)'
    expect: {value: '20240229'}
  - name: no_leap_day_in_2100
    expression: '@DATEADD(21000228, 1)'
    expect: {value: '21000301'}
  - name: day_zero
    expression: '@DATEADD(20250300, 0)'
    expect: {value: '20250228'}
  - name: month_thirteen
    expression: '@DATEADD(20251301, 0)'
    expect: {value: '20260101'}
  - name: month_zero
    expression: '@DATEADD(20250015, 0)'
    expect: {value: '20241215'}
  - name: days_are_truncated
    expression: '@DATEADD(20250305, -1.9)'
    expect: {value: '20250304'}
  - name: a_quoted_date
    expression: '@DATEADD("20250305", "1")'
    expect: {value: '20250306'}
  - name: a_computed_date
    expression: '@DATEADD(20250300 + 5, 1)'
    expect: {value: '20250306'}
  - name: an_early_year_keeps_its_zeros
    expression: '@DATEADD(00010101, 1)'
    expect: {value: '00010102'}
  - name: a_date_with_hyphens
    expression: '@DATEADD("2025-03-05", 1)'
    expect: {error: invalid-date, error_contains: 'without separators'}
  - name: a_date_with_a_time
    expression: '@DATEADD(20250305120000, 1)'
    expect: {error: invalid-date, error_contains: '@DTADD'}
  - name: a_blank_date
    expression: '@DATEDIFF("", 20250305)'
    expect: {error: invalid-date}
  - name: past_year_9999
    expression: '@DATEADD(99991231, 1)'
    expect: {error: invalid-date}
  - name: before_year_one
    expression: '@DATEADD(00010101, -1)'
    expect: {error: invalid-date}
  - name: a_huge_count
    expression: '@DTADD(20250305, 1e30, YEARS)'
    expect: {error: invalid-date}
  - name: datediff_ignores_daylight_saving
    expression: '@DATEDIFF(20250331, 20250330)'
    zone: 'Europe/Amsterdam'
    expect: {value: '1'}
  - name: datediff_over_the_whole_range
    expression: '@DATEDIFF(99991231, 00010101)'
    expect: {value: '3652058'}
  - name: dtadd_ignores_daylight_saving
    expression: '@DTADD(2025033001, 1, HOUR)'
    zone: 'Europe/Amsterdam'
    expect: {value: '20250330020000'}
  - name: a_short_month_carries_over
    expression: '@DTADD(20190131, 1, MONTH)'
    expect: {value: '20190303000000'}
  - name: a_leap_day_carries_over
    expression: '@DTADD(20240229, 1, YEAR)'
    expect: {value: '20250301000000'}
  - name: hour_twenty_five
    expression: '@DTADD(2025030525, 0)'
    expect: {value: '20250306010000'}
  - name: dtadd_backwards
    expression: '@DTADD(20250101, -1 , MONTH)'
    expect: {value: '20241201000000'}
  - name: a_unit_in_lower_case_and_quotes
    expression: '@DTADD(20250305, 1, "hours")'
    expect: {value: '20250305010000'}
  - name: an_unknown_unit
    expression: '@DTADD(20250305, 1, WEEK)'
    expect: {error: invalid-date, error_contains: 'unit'}
  - name: nine_digits
    expression: '@DTADD(202503051, 1)'
    expect: {error: invalid-date}
