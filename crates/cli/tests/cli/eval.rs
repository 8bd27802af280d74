//! `ifwhere eval`.

use crate::sandbox::{Ran, Sandbox};

#[test]
fn options_stand_on_either_side_of_an_expression_that_may_start_with_a_minus() {
    let sandbox = Sandbox::new(&[]);
    for (arguments, value) in [
        ("'0.1 + 0.2 == 0.3'", "1"),
        ("-5", "-5"),
        ("'-(1 + 2)'", "-3"),
        ("-- -1+3", "2"),
        ("'-${x} * 2' --var x=4", "-8"),
        ("--var x=1 --var x=4 '-${x} * [n]' --column n=2", "-8"),
        ("'${x}' --var x=a=b", "a=b"),
        ("'@STRLEN(${x})' --var x=", "0"),
        ("'abc =~ /b/'", "1"),
        ("'abc =~ /b/' --whole-match", "0"),
        ("--dialect langur '1 < 2'", "true"),
    ] {
        let ran = sandbox.run(&format!("eval {arguments}")).prints(&format!("{value}\n"));
        assert_eq!(ran.stderr, "");
    }
}

#[test]
fn the_data_date_is_the_day_of_the_clock_unless_given() {
    let sandbox = Sandbox::new(&[]);
    sandbox.run("eval '${dataDate}' --now 2019-07-01T23:59:59").prints("20190701\n");
    sandbox
        .run("eval '${dataDate}' --now 2019-07-01T00:00:00 --date 2024-02-29")
        .prints("20240229\n");
    let mut midnight = sandbox.command("eval '${dataDateStart}' --date 19700102");
    Ran::of(&mut midnight).prints("86400\n");
    Ran::of(midnight.env("TZ", "Asia/Tokyo")).prints("54000\n");
    Ran::of(midnight.env("TZ", "CET-1CEST,M3.5.0,M10.5.0/3")).prints("82800\n");
    Ran::of(midnight.env("TZ", "CET-1CEST")).fails(2, "CET-1CEST,M3.5.0,M10.5.0/3");
}

#[test]
fn the_home_is_the_option_or_else_the_variable_or_else_here() {
    let sandbox = Sandbox::new(&[("a/found.csv", "x"), ("b/other.csv", "x")]);
    let exists = |option: &str, variable: &str| {
        let mut command = sandbox.command(&format!("eval '@FILE_EXISTS(\"found.csv\")' {option}"));
        Ran::of(command.env("EXIVITY_HOME_DIRECTORY", variable))
    };
    exists("", "").prints("0\n");
    exists("", "a").prints("1\n");
    exists("--home b", "a").prints("0\n");
    exists("--home a", "gone").prints("1\n");
    exists("", "gone").fails(2, "EXIVITY_HOME_DIRECTORY");
}

#[test]
fn errors_and_warnings_go_to_standard_error() {
    let sandbox = Sandbox::new(&[]);
    assert_eq!(sandbox.run("eval '1 +'").fails(1, "error[syntax]").stdout, "");
    assert_eq!(sandbox.run("eval '${x}'").fails(1, "error[unknown-variable]").stdout, "");
    sandbox.run("eval '1 / 0'").prints("0\n").fails(0, "warning[division-by-zero]");
}

#[test]
fn there_is_no_colour_in_a_pipe() {
    let ran = Ran::of(Sandbox::new(&[]).command("eval '1 +'").env("CLICOLOR_FORCE", "1"));
    assert!(!ran.fails(1, "error").stderr.contains('\u{1b}'));
}
