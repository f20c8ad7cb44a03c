//! Reads a decimal as a float, for the numbers that other programs wrote from floats.

/// The float nearest to a decimal such as `0.1` or `1.5e-3`. Words such as `inf` and `NaN` are not decimals.
pub(crate) fn nearest_float(text: &str) -> Option<f64> {
    let is_decimal = text.bytes().all(|byte| byte.is_ascii_digit() || b"+-.eE".contains(&byte));
    text.parse().ok().filter(|_| is_decimal)
}
