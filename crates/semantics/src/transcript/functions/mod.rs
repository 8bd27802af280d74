//! The function table. It feeds the check of a call, its evaluation and the reference page.

mod cut;
mod dates;
mod numbers;
mod text;
mod world;

use super::{Decimal, Error, ErrorKind, Notes, Value};
pub use cut::Cut;
pub use world::{Shape, World};

/// A built-in function.
#[derive(Debug)]
pub struct Function {
    name: &'static str,
    parameters: &'static [Parameter],
    description: &'static str,
    examples: &'static [(&'static str, &'static str)],
    in_cloudcheckr: bool,
    run: for<'a> fn(&mut Call<'a, '_>) -> Result<Value<'a>, Error>,
}

#[derive(Debug)]
enum Parameter {
    Required(&'static str),
    Optional(&'static str),
    /// Any number more like the one before.
    More,
}

/// The functions that belong together, under their headings.
const FAMILIES: &[(&str, &[Function])] = &[
    ("Numbers", numbers::FUNCTIONS),
    ("Text", text::FUNCTIONS),
    ("Dates", dates::FUNCTIONS),
    ("The clock, files and DSETs", world::FUNCTIONS),
];

impl Function {
    /// Every function, one [family](Function::family) after another.
    pub fn all() -> impl Iterator<Item = &'static Function> {
        FAMILIES.iter().flat_map(|(_, functions)| *functions)
    }

    /// The function with exactly this name, which is in upper case and has no `@`.
    pub fn find(name: &str) -> Option<&'static Function> {
        Self::all().find(|function| function.name == name)
    }

    /// The name, without `@`.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// The heading that the reference lists it under.
    pub fn family(&self) -> &'static str {
        FAMILIES.iter().find(|(_, family)| self.is_among(family)).map_or("", |(title, _)| title)
    }

    /// How a call is written, as in `@ROUND(number [, digits])`.
    pub fn signature(&self) -> String {
        let parameters = self.parameters.iter().enumerate().map(|(index, parameter)| {
            let (space, comma) = if index == 0 { ("", "") } else { (" ", ", ") };
            match parameter {
                Parameter::Required(name) => format!("{comma}{name}"),
                Parameter::Optional(name) => format!("{space}[{comma}{name}]"),
                Parameter::More => format!("{space}[{comma}...]"),
            }
        });
        format!("@{}({})", self.name, parameters.collect::<String>())
    }

    /// What it does, in Markdown.
    pub fn description(&self) -> &'static str {
        self.description
    }

    /// Calls and their printed results.
    pub fn examples(&self) -> &'static [(&'static str, &'static str)] {
        self.examples
    }

    /// Whether the CloudCheckr dialect has it.
    pub fn in_cloudcheckr(&self) -> bool {
        self.in_cloudcheckr
    }

    /// Whether it asks the [`World`], where others depend on their arguments alone.
    pub fn asks_world(&self) -> bool {
        self.is_among(world::FUNCTIONS)
    }

    fn is_among(&self, functions: &[Function]) -> bool {
        functions.iter().any(|other| other.name == self.name)
    }

    /// Checks the number of arguments in a call.
    ///
    /// # Errors
    /// Returns [`ErrorKind::ArgumentCount`], with the number that would do.
    #[inline]
    pub fn check_arity(&self, count: usize) -> Result<(), Error> {
        let is_required = |parameter: &&Parameter| matches!(parameter, Parameter::Required(_));
        let least = self.parameters.iter().take_while(is_required).count();
        let is_open = matches!(self.parameters.last(), Some(Parameter::More));
        let most = (!is_open).then_some(self.parameters.len());
        if count >= least && most.is_none_or(|most| count <= most) {
            return Ok(());
        }
        Err(self.wrong_arity(count, least, most))
    }

    #[cold]
    fn wrong_arity(&self, count: usize, least: usize, most: Option<usize>) -> Error {
        let wanted = match most {
            None => format!("at least {least} arguments"),
            Some(1) if least == 1 => "1 argument".to_owned(),
            Some(most) if most == least => format!("{least} arguments"),
            Some(most) => format!("{least} or {most} arguments"),
        };
        ErrorKind::ArgumentCount(format!("`@{}` takes {wanted}, not {count}", self.name)).into()
    }

    /// Calls the function. It may take the text out of its arguments.
    ///
    /// # Errors
    /// Fails for a wrong number of arguments, and as the function's description says.
    #[inline]
    pub fn call<'a>(
        &self,
        arguments: &mut [Value<'a>],
        world: &dyn World,
        notes: &mut Notes,
    ) -> Result<Value<'a>, Error> {
        self.check_arity(arguments.len())?;
        (self.run)(&mut Call { arguments, world, notes })
    }
}

/// What a function's body works with. The number of arguments has been checked.
struct Call<'a, 'c> {
    arguments: &'c mut [Value<'a>],
    world: &'c dyn World,
    notes: &'c mut Notes,
}

impl<'a> Call<'a, '_> {
    #[inline]
    fn text(&mut self, index: usize) -> std::borrow::Cow<'a, str> {
        std::mem::replace(&mut self.arguments[index], Value::Text("".into())).into_text()
    }

    fn optional_text(&mut self, index: usize) -> Option<std::borrow::Cow<'a, str>> {
        (index < self.arguments.len()).then(|| self.text(index))
    }

    #[inline]
    fn number(&mut self, index: usize) -> Result<Decimal, Error> {
        self.arguments[index].to_number(self.notes)
    }

    /// An argument without its fraction.
    #[inline]
    fn integer(&mut self, index: usize) -> Result<i64, Error> {
        Ok(self.number(index)?.to_i64_saturating())
    }

    #[inline]
    fn optional_integer(&mut self, index: usize) -> Result<Option<i64>, Error> {
        (index < self.arguments.len()).then(|| self.integer(index)).transpose()
    }
}
