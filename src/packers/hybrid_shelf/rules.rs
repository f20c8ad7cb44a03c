//! The rule listing.

crate::packers::spec::rules! {
    Stack => "Very small (up to 1/12): stack it in the open column of its subclass.",
    OpenColumn => "If it does not fit there, open a column 1/6 high, placed like a small square.",
    Initial => "Small (up to 1/6): rightwards on the shorter initial shelf, left of any big square there.",
    FirstMisses => "The first item that misses goes to M0, and the second to M1.",
    Current => "From then on use the current one of M0 to M3, up to the threshold.",
    NextShelf => "An item that would cross the threshold goes to the next shelf, which becomes current.",
    Raise => "Each return to M0 raises the threshold by 1/6.",
    Floor => "Medium (up to 1/3): leftwards along the floor, if it stays clear of the initial shelves.",
    ThirdLarge => "The third large square is treated as a medium one.",
    Column => "Other medium and large squares: down the current variable column, from the top right.",
    NextColumn => "A square that does not fit its height of 2/3 opens the next column to the left.",
}
