//! The syntax tree.

mod expression;
mod files;
mod keyword;
mod options;
mod roles;
mod services;
mod statement;
mod tables;
mod word;

pub use expression::{BinaryOp, Expr, ExprKind, Link, UnaryOp};
pub use files::{Export, Import, ImportFile, ImportOption, ImportSwitch, Preprocess};
pub use keyword::Keyword;
pub(super) use keyword::sealed::Spelt;
pub use options::{Formulas, LogLevel, Mode, OptionName, ServicesMode, SetOption, Setting};
pub use roles::Role;
pub use services::{Parameter, ServiceParameter, ServicesParameter};
pub use statement::{Arm, Else, If, Include, Statement, StatementKind, Var, VarValue};
pub use tables::*;
pub use word::{Name, Piece, Word};
