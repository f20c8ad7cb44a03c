//! The one sort. Each separate call of the standard one would add kilobytes to the page.

use super::Exact;

/// Each value with its position, largest first. Equal values keep their order.
pub(crate) fn decreasing(values: impl Iterator<Item = Exact>) -> Vec<(Exact, usize)> {
    let mut numbered: Vec<_> = values.zip(0..).collect();
    sort(&mut numbered);
    numbered
}

#[inline(never)]
fn sort(numbered: &mut [(Exact, usize)]) {
    numbered.sort_unstable_by(|a, b| b.0.cmp(&a.0).then(a.1.cmp(&b.1)));
}
