//! The built-in functions: how a call's arguments find their parameters, and what they can reach.

mod lists;
mod scalars;
mod search;
mod table;

use super::{Era, Fault, FaultKind, Number, Value};

/// What built-ins need from the program that calls them.
///
/// A method that fails for a reason of its own returns [`FaultKind::Interrupted`]. A built-in
/// passes every fault on unchanged.
pub trait Environment {
    /// Whose truthiness applies.
    fn era(&self) -> Era;

    /// Calls a function.
    fn call(&mut self, function: &Value, arguments: &[Value]) -> Result<Value, Fault>;

    /// Writes to standard output.
    fn print(&mut self, text: &str) -> Result<(), Fault>;

    /// Reads one line of standard input; `None` at its end.
    fn read_line(&mut self) -> Result<Option<String>, Fault>;
}

/// One built-in function.
#[derive(Debug)]
pub struct Builtin {
    /// Today's name, then any older one.
    names: &'static [&'static str],
    /// Today, the first is given by position and the others by name.
    parameters: &'static [&'static str],
    /// How many of the parameters must be given.
    required: usize,
    order: Order,
    /// Parameters that the language has and we do not.
    lacking: &'static [&'static str],
    run: Run,
}

type Run = fn(&mut Call<'_>) -> Result<Value, Fault>;

/// What two or more arguments without names mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Order {
    AsListed,
    /// The old way: the pattern or function, then the subject.
    SubjectSecond,
    /// Any number of them, all alike.
    Variadic,
}

/// Which argument of a call goes to which parameter.
#[derive(Clone, Copy, Debug)]
pub struct Binding([Option<usize>; 3]);

impl Builtin {
    /// The built-in with this name, today's or an older one.
    pub fn named(name: &str) -> Option<&'static Builtin> {
        table::BUILTINS.iter().find(|builtin| builtin.names.contains(&name))
    }

    /// Every name that [`Builtin::named`] knows.
    pub fn all_names() -> impl Iterator<Item = &'static str> {
        table::BUILTINS.iter().flat_map(|builtin| builtin.names).copied()
    }

    /// Today's name.
    pub fn name(&self) -> &'static str {
        self.names[0]
    }

    /// Matches a call's arguments, given as their names where they have one, to the parameters.
    ///
    /// # Errors
    /// Returns [`FaultKind::ArgumentCount`] if they do not fit, and [`FaultKind::Unsupported`] if
    /// they fit only parameters that are left out.
    pub fn bind(&self, arguments: &[Option<&str>]) -> Result<Binding, Fault> {
        let name = self.name();
        let wrong = |what: String| Fault::new(FaultKind::ArgumentCount, format!("`{name}` {what}"));
        let unnamed = arguments.iter().filter(|given| given.is_none()).count();
        let is_old = self.order == Order::SubjectSecond && unnamed >= 2;
        let mut binding = [None; 3];
        let mut positions = (0..).map(|at| if is_old && at < 2 { 1 - at } else { at });
        for (at, given) in arguments.iter().enumerate() {
            let parameter = match given {
                None if self.order == Order::Variadic => continue,
                None => positions.next().filter(|&position| position < self.parameters.len()),
                Some(given) if self.lacking.contains(given) => {
                    return Err(Fault::unsupported(&format!("calls of `{name}` with `{given}=`")));
                }
                Some(given) => {
                    let found = self.parameters.iter().position(|known| known == given);
                    Some(found.ok_or_else(|| wrong(format!("has no parameter `{given}`")))?)
                }
            };
            match parameter {
                Some(parameter) if binding[parameter].is_none() => binding[parameter] = Some(at),
                _ if !self.lacking.is_empty() && unnamed >= 2 => {
                    return Err(Fault::unsupported(&format!(
                        "calls of `{name}` with this many arguments"
                    )));
                }
                Some(parameter) => {
                    return Err(wrong(format!("is given `{}` twice", self.parameters[parameter])));
                }
                None => {
                    return Err(wrong("has too many arguments".into()).with_help(self.usage()));
                }
            }
        }
        if binding[..self.required].contains(&None) {
            return Err(wrong("has too few arguments".into()).with_help(self.usage()));
        }
        Ok(Binding(binding))
    }

    /// Advice that shows a call in today's spelling, such as `map(list, by=...)`.
    fn usage(&self) -> String {
        let parameters = self.parameters.iter().enumerate();
        let spelled =
            parameters.map(|(at, name)| format!("{name}{}", if at == 0 { "" } else { "=..." }));
        let parameters = spelled.collect::<Vec<_>>().join(", ");
        format!("write `{}({parameters})`", self.name())
    }

    /// Calls it. `binding` is what [`Builtin::bind`] gave for these arguments.
    ///
    /// # Errors
    /// Fails for an argument that it cannot use, and with any fault of the environment's.
    pub fn call(
        &'static self,
        binding: Binding,
        arguments: &[Value],
        environment: &mut dyn Environment,
    ) -> Result<Value, Fault> {
        (self.run)(&mut Call { builtin: self, binding, arguments, environment })
    }
}

/// One call of a built-in. Its methods take the position of a parameter.
struct Call<'a> {
    builtin: &'static Builtin,
    binding: Binding,
    arguments: &'a [Value],
    environment: &'a mut dyn Environment,
}

impl<'a> Call<'a> {
    fn optional(&self, parameter: usize) -> Option<&'a Value> {
        self.arguments.get(self.binding.0[parameter]?)
    }

    fn value(&self, parameter: usize) -> &'a Value {
        self.optional(parameter).unwrap_or(&Value::Null)
    }

    fn number(&self, parameter: usize) -> Result<&'a Number, Fault> {
        match self.value(parameter) {
            Value::Number(number) => Ok(number),
            _ => Err(self.needs(parameter, "a number")),
        }
    }

    /// A string argument; empty if it was left out.
    fn text(&self, parameter: usize) -> Result<&'a str, Fault> {
        match self.optional(parameter) {
            None => Ok(""),
            Some(Value::Text(text)) => Ok(text.as_str()),
            Some(_) => Err(self.needs(parameter, "a string")),
        }
    }

    fn needs(&self, parameter: usize, wanted: &str) -> Fault {
        let (name, found) = (self.builtin.name(), self.value(parameter).described_type());
        let role = match parameter {
            0 => String::new(),
            _ => format!(" for `{}`", self.builtin.parameters[parameter]),
        };
        Fault::new(FaultKind::ArgumentType, format!("`{name}` needs {wanted}{role}, not {found}"))
    }
}
