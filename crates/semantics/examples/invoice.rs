//! Prices the lines of an invoice with Transcript's exact numbers.
//!
//! ```sh
//! cargo run -p ifwhere-semantics --example invoice
//! ```

use ifwhere_semantics::transcript::Decimal;

/// An item, its quantity and its rate. As doubles, the first would round down to 2.67.
const LINES: [(&str, &str, &str); 3] =
    [("storage", "1", "2.675"), ("compute", "744", "0.0416"), ("requests", "1.2e7", "4e-7")];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let number = |text| Decimal::parse(text).ok_or(format!("`{text}` is not a number"));
    let mut total = number("0")?;
    for (item, quantity, rate) in LINES {
        let charge = number(quantity)?.checked_mul(&number(rate)?)?.round(2);
        println!("{item}: {charge}");
        total = total.checked_add(&charge)?;
    }
    println!("total: {total}");
    Ok(())
}
