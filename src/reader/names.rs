//! What the words of a header or a label mean, in English, German, French, Spanish and Italian.

use super::encoding::with_accents_mended;
use super::marks::NO_BREAK_SPACE;
use super::number::has_digit;

/// What a column holds, going by its name.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Role {
    /// Named `side` and nothing more.
    Side,
    /// `side_mm`, `Kantenlänge`.
    SideLike,
    /// A width, height or length.
    Dimension,
    /// A size, which may be written `3x3`.
    Size,
    Count,
    /// `n` or `number`: a count, or the row's number.
    CountOrIndex,
    /// An unnamed column that holds either counts or something else, such as profits.
    Doubtful,
    Unit,
    /// Holds numbers that are surely not sides: an id, an area.
    Other,
    #[default]
    Unknown,
}

/// The first role with a word of the name wins, so `container side` and `side count` are no sides.
#[rustfmt::skip]
const ROLES: [(Role, &[&str]); 7] = [
    (Role::Other, &[
        "id", "name", "label", "index", "idx", "nr", "no", "#", "row", "step", "rank", "area", "fläche", "aire",
        "surface", "perimeter", "diagonal", "container", "bin", "total", "squared", "volume", "radius", "weight",
        "mass", "price", "cost", "year",
    ]),
    (Role::Count, &[
        "count", "counts", "cnt", "reps", "occurrences", "qty", "quantity", "copies", "repeat", "repeats",
        "times", "multiplicity", "freq", "frequency", "amount", "demand", "pcs", "pieces", "anzahl", "menge",
        "stück", "stückzahl", "quantité", "qté", "cantidad", "quantità",
    ]),
    (Role::SideLike, &[
        "side", "sides", "sidelength", "edge", "seite", "seiten", "seitenlänge", "kante", "kantenlänge", "côté",
        "côtés", "cote", "lado", "lato",
    ]),
    (Role::Dimension, &[
        "width", "widths", "w", "height", "heights", "h", "length", "lengths", "len", "depth", "breite", "höhe",
        "tiefe", "länge", "largeur", "hauteur", "longueur", "ancho", "alto", "larghezza", "altezza",
    ]),
    (Role::Size, &["size", "sizes", "dimension", "dimensions", "größe", "grösse", "groesse", "taille", "tamaño"]),
    (Role::CountOrIndex, &["n", "num", "number", "nb", "nombre"]),
    (Role::Unit, &["unit", "units", "einheit", "unité", "unidad"]),
];

#[rustfmt::skip]
const UNITS: &[&str] = &[
    "mm", "cm", "dm", "m", "km", "µm", "um", "nm", "in", "inch", "inches", "ft", "px", "pt", "\"", "pixels",
    "millimetres", "millimeters", "centimetres", "centimeters", "metres", "meters",
];
#[rustfmt::skip]
const TOTALS: &[&str] = &[
    "total", "totals", "totale", "subtotal", "sum", "summe", "gesamt", "gesamtergebnis", "somme", "suma", "mean",
    "average", "avg", "mittelwert", "moyenne",
];
const STATISTICS: &[&str] = &["count", "median", "std", "stdev", "variance"];
const SETTINGS: &[&str] = &["min", "max", "minimum", "maximum", "container", "width", "height"];
const MISSING: &[&str] =
    &["na", "nan", "n/a", "null", "none", "nil", "inf", "infinity", "true", "false", "undefined", "-", "?"];
const SMALL_WORDS: &[&str] = &[
    "in", "of", "for", "the", "and", "to", "from", "with", "per", "der", "die", "für", "des", "du", "pour",
    "en",
];
const MONTHS: &[&str] = &[
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec", "mrz", "mär", "mai",
    "okt", "dez", "janv", "févr", "mars", "avr", "juin", "juil", "août", "sept", "déc",
];

/// Whether the word, in any case, is in a list of lower-case words.
pub fn listed(word: &str, list: &[&str]) -> bool {
    if word.is_ascii() {
        list.iter().any(|known| known.eq_ignore_ascii_case(word))
    } else {
        list.contains(&word.to_lowercase().as_str())
    }
}

/// Whether any word of a name such as `Side length (mm)`, `side_mm` or `sideLength` is in the list.
pub fn any_word(name: &str, list: &[&str]) -> bool {
    let parts_words = |c: char| c.is_ascii() && !c.is_ascii_alphabetic() && c != '#' || c == NO_BREAK_SPACE;
    let same_word = |left: &u8, right: &u8| !(left.is_ascii_lowercase() && right.is_ascii_uppercase());
    name.split(parts_words)
        .flat_map(|letters| letters.as_bytes().chunk_by(same_word))
        .any(|word| str::from_utf8(word).is_ok_and(|word| listed(word, list)))
}

pub fn role(name: &str) -> Role {
    // Anything longer is a sentence.
    if name.len() > 60 {
        return Role::Unknown;
    }
    if name.eq_ignore_ascii_case("side") {
        return Role::Side;
    }
    if name.contains("^2") || name.contains('²') {
        return Role::Other;
    }
    let name = with_accents_mended(name);
    let has = |words| any_word(&name, words);
    let mut roles = ROLES.iter().filter(|(_, words)| has(words)).map(|(role, _)| *role);
    match roles.next().unwrap_or(Role::Unknown) {
        // `pieces` alone counts them, but `pieces_width` and `pieces_shape` measure them.
        Role::Count if name.starts_with("pieces_") && (has(LENGTHS) || has(&["sizes", "dims"])) => {
            roles.next().unwrap_or(Role::Size)
        }
        // "Number of squares" and "No. of pieces" count, where "Part number" does not.
        Role::Other | Role::CountOrIndex if has(&["of", "de"]) && has(&["no", "number", "nombre"]) => {
            Role::Count
        }
        Role::CountOrIndex if has(&["part", "item", "square", "serial", "order", "problem", "instance"]) => {
            Role::Other
        }
        found => found,
    }
}

/// Whether a cell names something, as `width`, `items:` and `length=9` do. Among rows, it begins another part of a file.
pub fn is_label(cell: &str) -> bool {
    cell.starts_with(char::is_alphabetic) && (cell.contains([':', '=']) || role(cell) != Role::Unknown)
}

impl Role {
    pub fn is_side(self) -> bool {
        matches!(self, Self::Side | Self::SideLike | Self::Dimension | Self::Size)
    }
}

/// How surely the name of a single value, beside some sides, says that it is their container.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum ContainerName {
    /// `container`, `board_size`.
    Sure,
    /// `bin_width`, `plate`. Such a name may also number the bins.
    Likely,
    /// `size`, `W`: any name for one length.
    Possible,
}

#[rustfmt::skip]
const CONTAINERS: &[&str] = &[
    "bin", "bins", "containers", "plate", "sheet", "strip", "box", "stock", "objects", "master", "base", "frame",
    "canvas", "paper", "optimal", "optimum", "best", "big", "outer", "capacity", "grid", "roll", "bin_types",
];
#[rustfmt::skip]
const LENGTHS: &[&str] = &[
    "size", "side", "width", "height", "length", "w", "h", "l", "sx", "sy", "dimension", "dimensions", "breite", "höhe",
    "shape", "dim",
];
/// With one of these, a name is about something else: `bin_id`, `min_size`, `number of boards`.
#[rustfmt::skip]
const NOT_LENGTHS: &[&str] = &[
    "id", "name", "index", "no", "n", "nb", "num", "number", "count", "area", "cost", "weight", "type", "min", "margin",
    "gap", "font", "line", "step", "cell", "unit", "batch", "sample",
];

pub fn container_name(name: &str) -> Option<ContainerName> {
    let has = |words| name.len() <= 60 && any_word(name, words);
    let is_length = has(LENGTHS) || name.ends_with("_x") || name.ends_with("_y");
    if has(NOT_LENGTHS) {
        None
    } else if has(&["container", "board", "behälter", "conteneur"])
        || has(&["w", "width"]) && name.contains(',') && has(&["h", "height"])
    {
        Some(ContainerName::Sure)
    } else if has(CONTAINERS) && (is_length || listed(name, CONTAINERS)) || is_run_together(name) {
        Some(ContainerName::Likely)
    } else if has(&["max", "largest", "smallest", "mean"]) {
        None
    } else {
        let is_possible = has(LENGTHS) || name.starts_with("pack_") && is_length || listed(name, &["s"]);
        is_possible.then_some(ContainerName::Possible)
    }
}

/// `boardsize` or `sizemaster`: a word for a container and a word for a length, with nothing between them.
fn is_run_together(name: &str) -> bool {
    let is_pair = |container: &str, length: &str| {
        length.len() > 3
            && listed(length, LENGTHS)
            && (listed(container, CONTAINERS) || listed(container, &["container", "board"]))
    };
    let mut splits = (0..name.len().min(20)).filter_map(|at| name.split_at_checked(at));
    splits.any(|(left, right)| is_pair(left, right) || is_pair(right, left))
}

pub fn is_unit(word: &str) -> bool {
    listed(word, UNITS)
}

/// `mm`, `(mm)` or `in mm`.
pub fn names_unit(cell: &str) -> bool {
    let unit = cell.trim_matches(['(', ')', '[', ']']);
    is_unit(unit.strip_prefix("in ").unwrap_or(unit))
}

pub fn is_month(word: &str) -> bool {
    listed(word, MONTHS)
}

/// How programs write a value that is missing or not finite.
pub fn is_missing(word: &str) -> bool {
    listed(word, MISSING)
}

/// Whether the text has a word such as `of`, which marks a sentence rather than a row of names.
pub fn is_phrase(text: &str) -> bool {
    text.len() > 200 || any_word(text, SMALL_WORDS)
}

/// `Total`, `Grand total`, `Total area`: the label of a row that sums up the others.
pub fn is_total(label: &str) -> bool {
    let label = label.strip_prefix("Grand ").unwrap_or(label);
    match label.split_once(' ') {
        Some((first, rest)) => listed(first, TOTALS) && listed(rest.trim(), &["area", "général"]),
        None => listed(label, TOTALS),
    }
}

/// How surely a row's label says that the number beside it is no side.
pub enum Summary {
    No,
    /// A square, or its owner, could be called `Max` or `Total eclipse` too.
    Perhaps,
    Surely,
}

pub fn summary(label: &str) -> Summary {
    // Numbers and codes, which most cells are, need no search.
    if has_digit(label) {
        return Summary::No;
    }
    match label.trim_matches([':', '=', '.', ' ']) {
        word if word.len() > 20 => Summary::No,
        word if listed(word, STATISTICS) || listed(word, TOTALS) => Summary::Surely,
        word if listed(word, SETTINGS) => Summary::Perhaps,
        word if !any_word(word, &["total"]) => Summary::No,
        word if any_word(word, &["grand", "side", "sides", "length"]) => Summary::Surely,
        _ => Summary::Perhaps,
    }
}
