# ifwhere test examples/billing
script_file: bill.trs
date: "20250131"
files:
  in/customers.csv: {from: in/customers.csv}
  in/rates.csv: {from: in/rates.csv}
cases:
  - name: january
    files:
      in/usage_202501.csv: {from: in/usage_202501.csv}
    expect:
      stdout: |
        Wrote 4 invoice lines for 202501 to exported/invoice.csv
      files:
        exported/invoice.csv: |
          "Customer","Charge","Items"
          "Polder Genomics","299.52","3"
          "Harbour Freight Lines","205.99","7"
          "Tulip & Thyme","99.54","4"
          "Unassigned","0.56","1"
      warnings: [key-not-found]

  - name: a_test_machine_costs_half_and_gets_no_discount
    files:
      in/usage_202501.csv: |
        Account,Service,Quantity,Unit,Environment
        020931,Compute,1000,Hours,test
    expect:
      tables:
        # 1000 * 0.0464 / 2
        cloud.usage: |
          Customer,Charge,Items
          Polder Genomics,23.2,1
      warnings: []

  - name: megabytes_are_billed_as_gigabytes
    files:
      in/usage_202501.csv: |
        Account,Service,Quantity,Unit,Environment
        004417,Storage,102400,MB,test
    expect:
      tables:
        # 100 * 0.023 * 0.9
        cloud.usage: |
          Customer,Charge,Items
          Harbour Freight Lines,2.07,1

  - name: idle_resources_make_no_invoice_line
    files:
      in/usage_202501.csv: |
        Account,Service,Quantity,Unit,Environment
        731002,Compute,0.000,Hours,production
    expect:
      tables:
        cloud.usage: |
          Customer,Charge,Items

  - name: a_service_without_a_rate_stops_the_run
    files:
      in/usage_202501.csv: |
        Account,Service,Quantity,Unit,Environment
        731002,Queue,5,Requests,production
    expect:
      stdout: |
        A service is missing from in/rates.csv
      error: terminated
      files: {exported/invoice.csv: null}

  - name: a_missing_export_stops_the_run
    date: "20250228"
    expect:
      stdout: |
        There is no usage export for 202502
      error: terminated
