//! The rule listing. Step numbers are the paper's.

crate::packers::spec::rules! {
    Large => "Large (above 1/2): the top right corner.",
    MediumTop => "Medium (above 1/4): along the top edge, from the left.",
    MediumRight => "Medium, once the top edge is full: down the right edge.",
    ClassTwo => "Class 2 (above 1/8): take the square's own width from M.",
    StartInB => "Step 1, class 3: while β + ε + x < μ + 1/4, the square goes to B.",
    LeaveStart => "Step 1, class 3: at the first that does not, add x − 1/16 to β and go to step 2.",
    StartInA => "Step 1, class 4 and smaller: fill a row in A.",
    OpenColumn => "Step 2: open a column in M, h wide, where h is the largest side of the class.",
    Stack => "Step 2: stack squares in it while they end at or below 1/4 − h.",
    ReachHead => "Step 3: at the first that would not, add h/2 to μ.",
    CreditColumn => "Step 3, class 3: if β + ε + x ≥ μ + 1/4, it goes in the column; add x − 1/16 to β.",
    SquareToEnd => "Step 3, class 3: otherwise to the first open end buffer; add x to its ε.",
    TooWide => "Step 3, class 3: if it is too wide for that buffer, it goes in the column; add 1/16 to that ε.",
    SquareToB => "Step 3, class 3: with no end buffer open, to B.",
    SkipBuffer => "Step 3, class 4 and smaller: if β + ε ≥ μ + 3/16, go to step 4.",
    RowInEnd => "Step 3, class 4 and smaller: otherwise fill a row in the first open end buffer; add h/2 to its ε.",
    StripInB => "Step 3, class 4 and smaller: failing that, fill a strip in B.",
    FillColumn => "Step 4: fill the column. The square that does not fit starts step 2 again.",
    TakeFromM => "Width from M: M1, then M2, then the shorter of M3 and M4; M3 alone once M4 is past 3/8.",
    CloseM => "A miss closes that part of M. What is left of its last 1/8 becomes an end buffer.",
    OpenEnd => "If ℓᵢ, the used part of that 1/8, is below 1/16, the buffer opens with ε = 0. Otherwise it closes with ε = 2ℓᵢ.",
    TakeFromB => "Length from B: next fit over B1 to B4; add the length to β.",
    BIsFull => "A miss in B4 makes B full for good. The square then goes to its column, and β stays as it is.",
}

/// The same listing with the two rules that the paper prints differently.
pub(super) const PRINTED_LISTING: [&str; LISTING.len()] = {
    let mut listing = *LISTING.first_chunk().unwrap();
    listing[Rule::StartInB as usize] =
        "Step 1, class 3, as printed: while β + x < μ + 1/4, the square goes to B.";
    listing[Rule::OpenEnd as usize] = "As printed: if ℓᵢ is the used part of that 1/8, the buffer starts with \
        ε = 2ℓᵢ. It is open if ℓᵢ is below 1/16.";
    listing
};

pub(super) const FIRST_REPAIR_LISTING: [&str; LISTING.len()] = {
    let mut listing = PRINTED_LISTING;
    listing[Rule::TooWide as usize] =
        "Step 3, class 3, first repair: if it is too wide for that buffer, it tries the next open one.";
    listing[Rule::SquareToB as usize] = "Step 3, class 3, first repair: if no end buffer takes it, to B.";
    listing
};
