//! Sorting. Each use of the standard sorts adds kilobytes to the download, so the first download shares this one.

/// The indices of `keys`, least key first. Equal keys keep their order.
pub fn indices_by(keys: impl IntoIterator<Item = i64>) -> impl DoubleEndedIterator<Item = usize> + Clone {
    let mut keyed: Vec<(i64, u32)> = keys.into_iter().zip(0..).collect();
    keyed.sort_unstable();
    keyed.into_iter().map(|(_, index)| index as usize)
}

/// Least key first. Items with equal keys keep their order.
pub fn sort_by<Item: Clone>(items: &mut Vec<Item>, key: impl Fn(&Item) -> i64) {
    let order: Vec<usize> = indices_by(items.iter().map(key)).collect();
    *items = order.into_iter().map(|index| items[index].clone()).collect();
}
