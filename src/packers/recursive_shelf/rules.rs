//! The rule listing. Step numbers are the paper's.

crate::packers::spec::rules! {
    Large => "Large (above 1/2): the top right corner.",
    MediumTop => "Medium (above 1/4): along the top edge, from the left.",
    MediumRight => "Medium, once the top edge is full: down the right edge.",
    ClassTwo => "Class 2 (above 1/8): take the square's own width from M.",
    StartInB => "Step 1, class 3: while β + x < μ + 1/4, the square goes to B.",
    LeaveStart => "Step 1, class 3: at the first that does not, add x − 1/16 to β and go to step 2.",
    StartInA => "Step 1, class 4 and smaller: fill a row in A.",
    OpenColumn => "Step 2: open a column in M, h wide, where h is the largest side of the class.",
    Stack => "Step 2: stack squares in it while they end at or below 1/4 − h.",
    ReachHead => "Step 3: at the first that would not, add h/2 to μ.",
    CreditColumn => "Step 3, class 3: if β + ε + x ≥ μ + 1/4, it goes in the column; add x − 1/16 to β.",
    SquareToEnd => "Step 3, class 3: otherwise to the first open end buffer that is wide enough; add x to its ε.",
    SquareToB => "Step 3, class 3: failing that, to B.",
    SkipBuffer => "Step 3, class 4 and smaller: if β + ε ≥ μ + 3/16, go to step 4.",
    RowInEnd => "Step 3, class 4 and smaller: otherwise fill a row in the first open end buffer; add h/2 to its ε.",
    StripInB => "Step 3, class 4 and smaller: failing that, fill a strip in B.",
    FillColumn => "Step 4: fill the column. The square that does not fit starts step 2 again.",
    TakeFromM => "Width from M: M1, then M2, then the shorter of M3 and M4; M3 alone once M4 is past 3/8.",
    CloseM => "A miss closes that part of M. What is left of its last 1/8 becomes an end buffer.",
    TakeFromB => "Length from B: next fit over B1 to B4; add the length to β.",
    BIsFull => "If B4 is full, the square goes to its column instead.",
}

/// The same listing with the one rule that the paper prints differently.
pub(super) const PRINTED_LISTING: [&str; LISTING.len()] = {
    let mut listing = *LISTING.first_chunk().unwrap();
    listing[Rule::SquareToEnd as usize] = "Step 3, class 3, as printed: otherwise to the first open end buffer; \
        add x to its ε. If it is too wide for that one, it goes in the column; add 1/16 to that ε.";
    listing
};
