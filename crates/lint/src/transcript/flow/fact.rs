//! Something whose value depends on the run.

use crate::limits::MAX_VALUES;
use crate::logic::{Logic, Runs};

/// Values, each with the runs in which it is the one. No run is in two of them.
pub(super) type Cases<T> = Vec<(T, Runs)>;

/// A value for every run. The default of `T` stands for "not known".
#[derive(Clone, Debug)]
pub(super) struct Fact<T>(Cases<T>);

impl<T: Default> Default for Fact<T> {
    fn default() -> Self {
        Self(vec![(T::default(), Runs::ALL)])
    }
}

impl<T: Clone + Default + PartialEq> Fact<T> {
    pub(super) fn new(value: T) -> Self {
        Self(vec![(value, Runs::ALL)])
    }

    pub(super) fn cases(&self) -> &[(T, Runs)] {
        &self.0
    }

    /// The values that it has in some of `runs`.
    pub(super) fn within(&self, logic: &mut Logic, runs: Runs) -> Cases<T> {
        restrict(&self.0, logic, runs)
    }

    /// The runs in which `wanted` accepts the value.
    pub(super) fn runs(&self, logic: &mut Logic, wanted: impl Fn(&T) -> bool) -> Runs {
        let accepted = self.0.iter().filter(|(value, _)| wanted(value));
        accepted.fold(Runs::NONE, |all, (_, runs)| logic.or(all, *runs))
    }

    /// Changes the value in `runs` only.
    pub(super) fn set(&mut self, logic: &mut Logic, runs: Runs, value: T) {
        let mut with_value = runs;
        self.0.retain_mut(|(old, old_runs)| {
            if *old == value {
                with_value = logic.or(with_value, *old_runs);
                return false;
            }
            *old_runs = logic.without(*old_runs, runs);
            !old_runs.is_empty()
        });
        if !with_value.is_empty() {
            self.0.push((value, with_value));
        }
        if self.0.len() > MAX_VALUES {
            *self = Self::default();
        }
    }

    /// Replaces each value in `runs` by what `change` makes of it.
    pub(super) fn update(&mut self, logic: &mut Logic, runs: Runs, change: impl Fn(T) -> T) {
        for (old, runs) in self.within(logic, runs) {
            self.set(logic, runs, change(old));
        }
    }
}

/// The part of `cases` that lies in `runs`.
pub(super) fn restrict<T: Clone>(cases: &[(T, Runs)], logic: &mut Logic, runs: Runs) -> Cases<T> {
    let shared = cases.iter().map(|(value, own)| (value, logic.and(*own, runs)));
    shared.filter(|(_, runs)| !runs.is_empty()).map(|(value, runs)| (value.clone(), runs)).collect()
}

/// Each pair of values that occur in the same run.
pub(super) fn pairs<'c, A, B>(
    logic: &mut Logic,
    left: &'c [(A, Runs)],
    right: &'c [(B, Runs)],
) -> Cases<(&'c A, &'c B)> {
    logic.spend(left.len() * right.len() / 4);
    let all = left.iter().flat_map(|a| right.iter().map(move |b| (a, b)));
    let all = all.map(|((a, in_a), (b, in_b))| ((a, b), logic.and(*in_a, *in_b)));
    all.filter(|(_, runs)| !runs.is_empty()).collect()
}
