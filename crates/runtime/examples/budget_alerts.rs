//! Compiles one condition, and tests rows of our own type against it from several threads.
//!
//! `cargo run -p ifwhere-runtime --example budget_alerts -- '[Spent] > [Budget] * ${margin}'`

use std::error::Error;
use std::thread;

use ifwhere_runtime::transcript::{Expression, Lookup, ToValue, Value};

struct Team {
    name: &'static str,
    budget: i64,
    spent: &'static str,
}

impl Lookup for Team {
    fn get(&self, column: &str, _position: usize) -> Option<Value<'_>> {
        match column {
            "Team" => Some(self.name.to_value()),
            "Budget" => Some(self.budget.to_value()),
            "Spent" => Some(self.spent.to_value()),
            _ => None,
        }
    }
}

const TEAMS: [Team; 3] = [
    Team { name: "search", budget: 1000, spent: "1100.00" },
    Team { name: "payments", budget: 400, spent: "440.01" },
    Team { name: "mobile", budget: 250, spent: "12.80" },
];

fn main() -> Result<(), Box<dyn Error>> {
    let source = std::env::args().nth(1).unwrap_or("[Spent] > [Budget] * ${margin}".into());
    let over_budget = &Expression::compile(&source)?;
    thread::scope(|scope| {
        let tests = TEAMS
            .each_ref()
            .map(|team| scope.spawn(move || over_budget.test(&[("margin", "1.1")], team)));
        for (team, test) in TEAMS.iter().zip(tests) {
            let is_over = test.join().expect("testing a row does not panic")?;
            println!("{:10}{}", team.name, if is_over { "over budget" } else { "fine" });
        }
        Ok(())
    })
}
