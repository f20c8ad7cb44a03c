//! What the words of a header mean, in English, German, French, Spanish and Italian.

use super::text::Text;

/// What a column holds, going by its name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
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
    Unit,
    /// Holds numbers that are surely not sides: an id, an area.
    Other,
    Unknown,
}

/// The first role with a word of the name wins, so `container side` and `side count` are no sides.
const ROLES: [(Role, &str); 7] = [
    (
        Role::Other,
        "id name label index idx nr no # row step rank area fläche aire surface perimeter diagonal container bin total \
         squared volume radius weight mass price cost year",
    ),
    (
        Role::Count,
        "count counts cnt reps occurrences qty quantity copies repeat repeats times multiplicity freq frequency amount demand pcs \
         pieces anzahl menge stück stückzahl quantité qté cantidad quantità",
    ),
    (
        Role::SideLike,
        "side sides sidelength edge seite seiten seitenlänge kante kantenlänge côté côtés cote lado lato",
    ),
    (
        Role::Dimension,
        "width widths w height heights h length lengths len depth breite höhe tiefe länge largeur hauteur longueur ancho \
         alto larghezza altezza",
    ),
    (Role::Size, "size sizes dimension dimensions größe grösse groesse taille tamaño"),
    (Role::CountOrIndex, "n num number nb nombre"),
    (Role::Unit, "unit units einheit unité unidad"),
];

const UNITS: &str = "mm cm dm m km µm um nm in inch inches ft px pt \"";
const TOTALS: &str = "total totals totale subtotal sum summe gesamt gesamtergebnis somme suma mean average avg \
                      mittelwert moyenne";
const STATISTICS: &str = "count median std stdev variance";
const MISSING: &str = "na nan n/a null none nil inf infinity true false undefined - ?";
const SMALL_WORDS: &str = "in of for the and to from with per der die für des du pour en";

/// Case is ignored in ASCII and Latin-1, where the two cases of a letter differ in one bit.
pub(super) fn listed(word: &str, list: &str) -> bool {
    let same =
        |known: &[u8]| known.iter().zip(word.bytes()).all(|(&a, b)| a == b || b > b'@' && a == b | 0x20);
    list.as_bytes().split(|&byte| byte == b' ').any(|known| known.len() == word.len() && same(known))
}

/// The words of `Side length (mm)`, `side_mm` or `sideLength`.
fn any_word(name: &str, list: &str) -> bool {
    let bytes = name.as_bytes();
    let is_letter = |at: usize| match bytes[at..] {
        [0xc2, 0xa0, ..] => false,
        [0xa0, ..] => bytes[at - 1] != 0xc2,
        [byte, ..] => byte.is_ascii_alphabetic() || byte == b'#' || byte > 127,
        [] => false,
    };
    let mut start = 0;
    (0..=bytes.len()).any(|at| {
        let hump = at > start
            && bytes[at - 1].is_ascii_lowercase()
            && bytes.get(at).is_some_and(u8::is_ascii_uppercase);
        if is_letter(at) && !hump {
            return false;
        }
        let word = name.get(start..at).unwrap_or_default();
        start = at + usize::from(!hump);
        !word.is_empty() && listed(word, list)
    })
}

pub(super) fn role(name: &str) -> Role {
    // Anything longer is a sentence.
    if name.len() > 60 {
        return Role::Unknown;
    }
    if listed(name, "side") {
        return Role::Side;
    }
    if name.has("^2") || name.has("²") {
        return Role::Other;
    }
    let found =
        ROLES.iter().find(|(_, words)| any_word(name, words)).map_or(Role::Unknown, |(role, _)| *role);
    match found {
        // "Number of squares" and "No. of pieces" count, where "Part number" does not.
        Role::Other | Role::CountOrIndex if any_word(name, "of de") && any_word(name, "no number nombre") => {
            Role::Count
        }
        Role::CountOrIndex if any_word(name, "part item square serial order") => Role::Other,
        _ => found,
    }
}

impl Role {
    pub fn is_side(self) -> bool {
        matches!(self, Self::Side | Self::SideLike | Self::Dimension | Self::Size)
    }
}

#[inline(never)]
pub(super) fn is_unit(word: &str) -> bool {
    !word.has_digit() && listed(word, UNITS)
}

/// `mm`, `(mm)` or `in mm`.
pub(super) fn names_unit(cell: &str) -> bool {
    let unit = cell.strip(b"()[]");
    is_unit(unit.after("in ").unwrap_or(unit))
}

/// `Total`, `Grand total`, `Total area`: the label of a row that sums up the others.
pub(super) fn is_total(label: &str) -> bool {
    let (first, rest) = label.after("Grand ").unwrap_or(label).cut(b" ");
    listed(first, TOTALS) && (rest.is_empty() || listed(rest.trimmed(), "area général"))
}

/// How surely a row's label says that the number beside it is no side.
#[derive(PartialEq, Eq)]
pub(super) enum Summary {
    No,
    /// A square, or its owner, could be called `Max` or `Total eclipse` too.
    Perhaps,
    Surely,
}

pub(super) fn summary(label: &str) -> Summary {
    match label.strip(b":=. ") {
        // Sentences and codes, which most labels are, need no search.
        word if word.len() > 20 || word.has_digit() => Summary::No,
        word if listed(word, STATISTICS) || listed(word, TOTALS) => Summary::Surely,
        word if any_word(word, "total") => {
            if any_word(word, "grand side sides length") {
                Summary::Surely
            } else {
                Summary::Perhaps
            }
        }
        word if listed(word, "min max minimum maximum container width height") => Summary::Perhaps,
        _ => Summary::No,
    }
}

/// How programs write a value that is missing or not finite.
#[inline(never)]
pub(super) fn is_missing(word: &str) -> bool {
    listed(word, MISSING)
}

/// Whether the text has a word such as `of`, which marks a sentence rather than a row of names.
#[inline(never)]
pub(super) fn is_phrase(text: &str) -> bool {
    text.len() > 200 || any_word(text, SMALL_WORDS)
}
