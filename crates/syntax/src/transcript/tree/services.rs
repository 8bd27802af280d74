//! The parameters of `service` and `services`.

use super::keyword::keywords;
use super::{Keyword, Word};

/// One `NAME = VALUE` line of a block.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Parameter<Name> {
    /// The parameter.
    pub name: Name,
    /// Its value.
    pub value: Word,
}

keywords! {
    /// A parameter of `service`, which defines one service.
    ServiceParameter {
        Key = "key",
        UsageCol = "usage_col",
        Description = "description",
        Category = "category" | "group",
        Interval = "interval",
        Model = "model",
        ChargeModel = "charge_model",
        UnitLabel = "unit_label",
        AccountId = "account_id",
        Rate = "rate",
        Cogs = "cogs",
        FixedPrice = "fixed_price",
        FixedCogs = "fixed_cogs",
        MinCommit = "min_commit",
        EffectiveDate = "effective_date",
    }
}

keywords! {
    /// A parameter of `services`, which defines one for each distinct value of a column.
    ServicesParameter {
        UsagesCol = "usages_col",
        ServiceType = "service_type",
        ConsumptionCol = "consumption_col",
        InstanceCol = "instance_col",
        EffectiveDate = "effective_date",
        DescriptionCol = "description_col",
        Category = "category" | "group",
        CategoryCol = "category_col" | "group_col",
        UnitLabel = "unit_label",
        UnitLabelCol = "unit_label_col",
        Interval = "interval",
        IntervalCol = "interval_col",
        Model = "model",
        ModelCol = "model_col",
        ChargeModel = "charge_model",
        ChargeModelCol = "charge_model_col",
        RateCol = "rate_col",
        CogsCol = "cogs_col",
        SetRateUsing = "set_rate_using",
        SetCogsUsing = "set_cogs_using",
        SetMinCommitUsing = "set_min_commit_using",
        SetFixedPriceUsing = "set_fixed_price_using",
        SetFixedCogsUsing = "set_fixed_cogs_using",
    }
}

impl ServicesParameter {
    /// Whether its value is the name of a column, where others are constants.
    pub fn names_column(self) -> bool {
        self.name().ends_with("_col") || self.name().ends_with("_using")
    }
}
