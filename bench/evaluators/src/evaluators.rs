//! Each evaluator, compiled once and used in the fastest way that its documentation gives.

use std::sync::Arc;

use datalogic_rs::bumpalo::Bump;
use datalogic_rs::operator::EvalContext;
use datalogic_rs::{CustomOperator, DataValue, ParsedData};
use ifwhere_runtime::transcript::{Decimal, Expression, InOrder, Value};
use regex::Regex;

use crate::{PATTERN, Row};

/// Says whether the condition holds for the row with this index.
type Test = Box<dyn FnMut(usize) -> bool>;

type Compile = fn(&str, &[Row]) -> Test;

pub const EVALUATORS: [(&str, Compile); 5] = [
    ("ifwhere", ifwhere),
    ("cel", cel),
    ("rhai", rhai),
    ("zen-expression", zen),
    ("datalogic-rs", datalogic),
];

impl Row {
    fn cost(&self) -> f64 {
        self.cents as f64 / 100.0
    }

    fn json(&self) -> serde_json::Value {
        let Self { quantity, region, usage, .. } = self;
        serde_json::json!({"quantity": quantity, "cost": self.cost(), "region": region, "usage": usage})
    }
}

fn ifwhere(source: &str, rows: &[Row]) -> Test {
    let condition = Expression::compile(source).unwrap();
    let value = |row: &Row, column: &str| match column {
        "quantity" => Value::from(row.quantity),
        "cost" => Decimal::parse(&row.cost().to_string()).unwrap().into(),
        "region" => Value::Text(row.region.into()),
        _ => Value::Text(row.usage.clone().into()),
    };
    let values = |row| condition.columns().map(|column| value(row, column)).collect();
    let rows: Vec<Vec<_>> = rows.iter().map(values).collect();
    Box::new(move |row| condition.test(&(), &InOrder(&rows[row])).unwrap())
}

fn cel(source: &str, rows: &[Row]) -> Test {
    let env = Arc::new(cel::Env::stdlib());
    let program = env.compile(source).unwrap();
    let context = |row: &Row| {
        let mut context = cel::Context::with_env(env.clone());
        context.add_variable_from_value("quantity", row.quantity as f64);
        context.add_variable_from_value("cost", row.cost());
        context.add_variable_from_value("region", row.region);
        context.add_variable_from_value("usage", row.usage.clone());
        context
    };
    let contexts: Vec<_> = rows.iter().map(context).collect();
    Box::new(move |row| program.execute(&contexts[row]).unwrap() == cel::Value::Bool(true))
}

fn rhai(source: &str, rows: &[Row]) -> Test {
    let mut engine = rhai::Engine::new();
    let regex = Regex::new(PATTERN).unwrap();
    engine.register_fn("is_large", move |text: &str| regex.is_match(text));
    let tree = engine.compile_expression(source).unwrap();
    let scope = |row: &Row| {
        let mut scope = rhai::Scope::new();
        scope.push("quantity", row.quantity as f64).push("cost", row.cost());
        scope.push("region", row.region.to_owned()).push("usage", row.usage.clone());
        scope
    };
    let mut scopes: Vec<_> = rows.iter().map(scope).collect();
    Box::new(move |row| engine.eval_ast_with_scope(&mut scopes[row], &tree).unwrap())
}

fn zen(source: &str, rows: &[Row]) -> Test {
    let expression = zen_expression::compile_expression(source).unwrap();
    let mut vm = zen_expression::vm::VM::new();
    let scopes: Vec<_> =
        rows.iter().map(|row| zen_expression::scope::Scope::new(row.json().into())).collect();
    Box::new(move |row| {
        expression.evaluate_with_scope(&scopes[row], &mut vm).unwrap().as_bool().unwrap()
    })
}

fn datalogic(source: &str, rows: &[Row]) -> Test {
    struct Matches(Regex);

    impl CustomOperator for Matches {
        fn evaluate<'a>(
            &self,
            arguments: &[&'a DataValue<'a>],
            _: &mut EvalContext<'_, 'a>,
            arena: &'a Bump,
        ) -> datalogic_rs::Result<&'a DataValue<'a>> {
            Ok(arena.alloc(DataValue::Bool(self.0.is_match(arguments[0].as_str().unwrap()))))
        }
    }

    let matches = Matches(Regex::new(PATTERN).unwrap());
    let engine = datalogic_rs::Engine::builder().add_operator("is_large", matches).build();
    let logic = engine.compile(source).unwrap();
    let rows: Vec<_> =
        rows.iter().map(|row| ParsedData::from_json(&row.json().to_string()).unwrap()).collect();
    let mut arena = Bump::new();
    Box::new(move |row| {
        arena.reset();
        engine.evaluate(&logic, &rows[row], &arena).unwrap().as_bool().unwrap()
    })
}
