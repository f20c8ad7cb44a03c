//! Walks through an XML file without building a tree. Names lose their namespace prefixes.

use super::damaged;
use crate::error::Result;
use xmlparser::{ElementEnd, Reference, Stream, Token, Tokenizer};

pub enum Event<'e> {
    Start(&'e str, Attributes<'e>),
    /// As it is written; see [`unescaped`].
    Text(&'e str),
    End(&'e str),
}

#[derive(Clone, Copy)]
pub struct Attributes<'e>(&'e [(&'e str, &'e str)]);

impl<'e> Attributes<'e> {
    /// Empty if it is missing.
    pub fn get(self, name: &str) -> &'e str {
        self.0.iter().find(|(known, _)| *known == name).map_or("", |(_, value)| value)
    }

    pub fn number(self, name: &str) -> Option<usize> {
        self.get(name).parse().ok()
    }

    pub fn is_true(self, name: &str) -> bool {
        matches!(self.get(name), "1" | "true")
    }
}

/// No element of a workbook has more attributes than this.
const MOST_ATTRIBUTES: usize = 64;

pub fn walk(xml: &str, mut visit: impl FnMut(Event) -> Result<()>) -> Result<()> {
    let (mut name, mut attributes, mut unclosed) = ("", Vec::new(), 0);
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| damaged())? {
            Token::ElementStart { local, .. } => {
                name = local.as_str();
                attributes.clear();
            }
            Token::Attribute { local, value, .. } if attributes.len() < MOST_ATTRIBUTES => {
                attributes.push((local.as_str(), value.as_str()));
            }
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                unclosed -= 1;
                visit(Event::End(local.as_str()))?;
            }
            Token::ElementEnd { end, .. } => {
                visit(Event::Start(name, Attributes(&attributes)))?;
                if end == ElementEnd::Empty {
                    visit(Event::End(name))?;
                } else {
                    unclosed += 1;
                }
            }
            Token::Text { text } | Token::Cdata { text, .. } => visit(Event::Text(text.as_str()))?,
            _ => {}
        }
    }
    if unclosed == 0 { Ok(()) } else { Err(damaged()) }
}

/// The text with `&amp;` and `&#252;` decoded. Entities that a file defines for itself are never expanded.
pub fn unescaped(written: &str) -> String {
    let (mut text, mut rest) = (String::new(), written);
    while let Some(at) = rest.find('&') {
        text += &rest[..at];
        let mut stream = Stream::from(&rest[at..]);
        let (character, length) = match stream.try_consume_reference() {
            Some(Reference::Char(character)) => (character, stream.pos()),
            _ => ('&', 1),
        };
        text.push(character);
        rest = &rest[at + length..];
    }
    text + rest
}
