//! Prints the reference page of Transcript's functions from their table. `cargo xtask docs` runs it.
//!
//! ```sh
//! cargo run -p ifwhere-semantics --example function_page
//! ```

use ifwhere_semantics::transcript::Function;

const INTRODUCTION: &str = "\
# Transcript functions

Functions work in every [expression](expressions.md). Their names are in upper case. An unknown name or a wrong number
of arguments is an error before anything runs. A count or position loses its fraction.

What is not marked as our ruling follows the vendor's
[`if` page](https://olddocs.exivity.io/3.5.4/data-pipelines/transform/language/if). A test runs every example at 14:30
on 5 March 2025, with `system/usage.csv` imported as `aws.usage`: two rows and three columns, one of them `Cost`.";

fn main() {
    println!("{INTRODUCTION}");
    let mut family = "";
    for function in Function::all() {
        if function.family() != family {
            family = function.family();
            println!("\n## {family}");
        }
        let only = if function.in_cloudcheckr() { "" } else { " Not in CloudCheckr." };
        println!("\n### {}\n\n`{}`\n", function.name(), function.signature());
        println!("{}{only}\n", function.description());
        println!("| Example | Result |\n|---|---|");
        for (call, result) in function.examples() {
            println!("| `{call}` | `{result}` |");
        }
    }
}
