//! The best known games of the first eighteen levels, each with its opening.
//!
//! Marks depend on the gauntlet's verdicts, so these lists never change, whatever becomes of the levels.

pub(super) const IN_A_GROWING_CONTAINER: &[&str] = &[
    "1, 1.4143",
    "0.7072 x 6",
    "1/8, 2.829",
    "1 x 4, 2",
    "0.8345, 0.8344 x 2, 0.83452",
    "1, 0.9999, 2 x 2",
    "0.70711 x 22",
    "1.0001, 0.5001, 0.253 x 2",
    "1.4143, 0.7074, 0.354, 0.177, 0.09, 0.045, 0.0312 x 2",
    "0.7501, 0.884",
    "8.5, 3.01, 12.73, 4.01, 5.66, 40.01, 11.32, 1, 26",
    "2.01, 8.49, 5.66, 20.01, 5.66, 4.01, 0.5, 16.98, 11.32 x 3, 11.32, 20",
];

pub(super) const IN_A_FIXED_CONTAINER: &[&str] = &[
    "0.50001 x 2",
    "1/16 x 8, 0.25001 x 2, 1/16 x 8, 1/4, 1/16 x 8, 0.2501",
    "0.29381, 0.2904, 0.4158, 0.2939",
    "0.50001, 0.25001",
    "0.12501 x 22",
    "0.33334 x 4",
];
