//! A [`Run`] in the `squarely-run` format, for serde.

use super::{Run, Square};
use crate::error::quoted;
use crate::exact::Exact;
use crate::packers::find_region;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::borrow::Cow;

#[derive(Serialize, Deserialize)]
#[serde(rename = "Run")]
struct RunFields<'a> {
    format: Cow<'a, str>,
    version: u32,
    algorithm: Cow<'a, str>,
    container: Exact,
    area: Exact,
    squares: Cow<'a, [Square]>,
}

#[derive(Deserialize)]
#[serde(rename = "Square")]
struct SquareFields {
    side: Exact,
    x: Option<Exact>,
    y: Option<Exact>,
    region: Option<String>,
    refused: Option<String>,
}

impl Serialize for Run {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let fields = RunFields {
            format: Self::FORMAT.into(),
            version: Self::VERSION,
            algorithm: Cow::Borrowed(&self.algorithm),
            container: self.container.clone(),
            area: self.area.clone(),
            squares: Cow::Borrowed(&self.squares),
        };
        fields.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Run {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let RunFields { format, version, algorithm, container, area, squares } =
            RunFields::deserialize(deserializer)?;
        if format != Self::FORMAT || version != Self::VERSION {
            let (found, known) = (quoted(&format), quoted(Self::FORMAT));
            let message = format!(
                "the format is {found}, version {version}, and not {known}, version {}",
                Self::VERSION
            );
            return Err(D::Error::custom(message));
        }
        Ok(Self { algorithm: algorithm.into_owned(), container, area, squares: squares.into_owned() })
    }
}

/// A `region` must be one that a built-in algorithm names, because a [`Square`] holds it as a `&'static str`.
impl<'de> Deserialize<'de> for Square {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let SquareFields { side, x, y, region, refused } = SquareFields::deserialize(deserializer)?;
        let known = |name: String| {
            find_region(&name)
                .ok_or_else(|| D::Error::custom(format!("no algorithm has a region {}", quoted(&name))))
        };
        match (x, y, refused) {
            (Some(x), Some(y), None) => {
                Ok(Self::Placed { side, x, y, region: region.map(known).transpose()? })
            }
            (None, None, Some(refused)) => Ok(Self::Refused { side, refused }),
            _ => Err(D::Error::custom("a square must have either both x and y, or the field refused")),
        }
    }
}
