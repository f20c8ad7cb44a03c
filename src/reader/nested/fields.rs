//! Chooses, among the fields of an object, those that hold the sides and their counts.

use super::{DEEPEST, Item, Search, cells};
use crate::error::Result;
use crate::reader::cell::Cell;
use crate::reader::names::{ContainerName, Role, container_name, listed, role};
use crate::reader::number::is_number;
use crate::reader::options::Question;

/// Keys under which an object may keep its list, besides the names of sides. The last two may hold anything.
#[rustfmt::skip]
const LIST_KEYS: &[&str] = &[
    "squares", "items", "rectangles", "rects", "tiles", "boxes", "sequence", "pieces", "data", "values",
];
/// Keys under which an object keeps several instances.
const CATALOGUE_KEYS: &[&str] = &["instances", "problems"];
/// Lists of one object that are read side by side. Each is held in memory.
const MOST_LISTS: usize = 12;

/// Whether the name is one for a list of sides.
pub fn names_list(name: &str) -> bool {
    role(name).is_side() || listed(name, LIST_KEYS)
}

fn named<'f>(fields: &[Item<'f>], test: impl Fn(&str) -> bool) -> Vec<Item<'f>> {
    fields.iter().filter(|field| test(&field.name().text)).copied().collect()
}

fn position(fields: &[Item], field: &Item) -> Option<usize> {
    fields.iter().position(|other| other.name().is_at(&field.name()))
}

impl Search<'_, '_> {
    pub(super) fn object(&mut self, object: Item, fields: &[Item], depth: usize) -> Result<()> {
        let lists = self.lists(fields);
        let mut chosen = named(&lists, |key| listed(key, CATALOGUE_KEYS));
        if let ([catalogue], true) = (&chosen[..], depth < DEEPEST) {
            self.instance_among(&self.open(*catalogue)?, depth)?;
        } else {
            // A whole file of named values is an instance, even if one of its names is `width`.
            let is_record = (depth > 0 || object.is_object()) && fields.iter().any(is_side_of_record);
            chosen = self.lists_of_sides(&lists, fields.len() == 1, is_record);
            let instances: Vec<Item> =
                lists.iter().filter(|list| chosen.is_empty() && self.is_instance(**list)).copied().collect();
            if !instances.is_empty() && depth < DEEPEST {
                self.instance_among(&instances, depth)?;
                chosen = instances;
            } else if chosen.is_empty() && is_record {
                return self.rows(&[object], Vec::new());
            } else {
                self.read_lists(object, &lists, &mut chosen, depth)?;
            }
        }
        let others: Vec<Item> =
            fields.iter().filter(|field| position(&chosen, field).is_none()).copied().collect();
        self.settings(&others)
    }

    /// The fields that hold several values, except a pair such as `board = [30, 30]` beside another list.
    fn lists<'f>(&self, fields: &[Item<'f>]) -> Vec<Item<'f>> {
        let mut lists: Vec<Item> = fields.iter().filter(|field| field.is_nested).copied().collect();
        let (has_others, has_key) =
            (lists.len() > 1, !named(&lists, |key| listed(key, LIST_KEYS)).is_empty());
        lists.retain(|list| {
            let name = list.name().text;
            let may_be_container = match container_name(&name) {
                Some(ContainerName::Possible) => has_key && role(&name) == Role::Size,
                sureness => has_others && sureness.is_some(),
            };
            let is_short =
                |items: Vec<Item>| items.len() <= 2 || items[0].key.is_some() && !self.is_instance(*list);
            !(may_be_container && self.open(*list).is_ok_and(is_short))
        });
        lists
    }

    /// The lists to read, going by their names. Empty if there are none.
    fn lists_of_sides<'f>(&self, lists: &[Item<'f>], is_only_field: bool, is_record: bool) -> Vec<Item<'f>> {
        if !named(lists, |key| role(key).is_side()).is_empty() {
            return named(lists, |key| !matches!(role(key), Role::Unknown | Role::Other));
        }
        let by_key = named(lists, |key| listed(key, LIST_KEYS));
        if !by_key.is_empty() {
            return by_key;
        }
        // Beside `"side": 5`, a pair is more likely a position than two sides.
        let could_be_sides = |items: Vec<Item>| {
            items.len() > if is_record { 2 } else { 0 }
                && items[0].key.is_none()
                && (items[0].is_nested || is_number(&items[0].cell().text))
        };
        let mut unknown = named(lists, |key| role(key) == Role::Unknown);
        unknown.retain(|list| is_only_field || self.open(*list).is_ok_and(could_be_sides));
        // Beside a longer list, a pair is a position or the container.
        let is_pair =
            |list: &Item| self.open(*list).is_ok_and(|items| items.len() == 2 && !items[0].is_nested);
        if unknown.len() > 1 && !unknown.iter().all(is_pair) {
            unknown.retain(|list| !is_pair(list));
        }
        unknown
    }

    /// Reads the `chosen` lists, unless the options pick others, which are then left in `chosen`.
    fn read_lists<'f>(
        &mut self,
        object: Item,
        lists: &[Item<'f>],
        chosen: &mut Vec<Item<'f>>,
        depth: usize,
    ) -> Result<()> {
        let roles = self.pick_columns(lists, chosen)?;
        match (&chosen[..], &named(lists, |key| key == "columns")[..]) {
            // pandas, with orient="split".
            (&[data], &[names, ..]) if data.name().text == "data" => {
                self.rows(&self.open(data)?, cells(&self.open(names)?))
            }
            (&[list], _) if depth < DEEPEST => {
                if !names_list(&list.name().text) && !list.is_object() {
                    self.collector.report.note(list.name(), "was read as the list of sides");
                }
                self.value(list, depth + 1)
            }
            ([first, _, ..], _)
                if chosen.len() <= MOST_LISTS
                    && (!roles.is_empty() || !listed(&first.name().text, LIST_KEYS)) =>
            {
                self.columns(chosen, &roles)
            }
            _ => {
                let why = "does not hold one list of sides; put it under the key \"sides\"";
                Err(self.collector.report.fault(object.value, why))
            }
        }
    }

    /// Where plain lists stand side by side, offers them as columns. Gives the roles of the `chosen` lists, or
    /// none if their names tell them.
    fn pick_columns<'f>(&mut self, lists: &[Item<'f>], chosen: &mut Vec<Item<'f>>) -> Result<Vec<Role>> {
        let is_plain =
            |list: &&Item| self.open(**list).is_ok_and(|items| items.first().is_some_and(|it| !it.is_nested));
        let plain: Vec<Item> =
            lists.iter().take(4 * MOST_LISTS).filter(|_| lists.len() > 1).filter(is_plain).copied().collect();
        if plain.len() < 2 || chosen.iter().any(|list| position(&plain, list).is_none()) {
            return Ok(Vec::new());
        }
        let names: Vec<Cell> = plain.iter().map(|list| list.name()).collect();
        let account = &mut self.collector.account;
        let (column, counts) =
            (account.ask(Question::Column, &names)?, account.ask(Question::Counts, &names)?);
        let is_by_name = chosen.iter().any(|list| role(&list.name().text).is_side());
        let mut sides = match column {
            Some(column) => vec![plain[column - 1]],
            None => named(chosen, |key| !is_by_name || role(key).is_side()),
        };
        let is_counts = |list: &Item| {
            let role = role(&list.name().text);
            (role == Role::Count || role == Role::CountOrIndex && is_by_name)
                && position(&sides, list).is_none()
        };
        let count = counts.map_or(plain.iter().position(is_counts), |counts| counts.checked_sub(1));
        sides.retain(|list| column.is_some() || position(&plain, list) != count);
        account.settle(Question::Counts, count.map_or(0, |at| at + 1));
        if let Some(at) = sides.first().and_then(|first| position(&plain, first)) {
            account.settle(Question::Column, at + 1);
        }
        if column.is_none() && counts.is_none() && (is_by_name || count.is_none()) || sides.is_empty() {
            return Ok(Vec::new());
        }
        let mut roles = vec![Role::Dimension; sides.len()];
        roles.extend(count.map(|_| Role::Count));
        sides.extend(count.map(|at| plain[at]));
        *chosen = sides;
        Ok(roles)
    }

    /// Whether an object has a list of sides of its own. A record such as `{"size": [5, 5]}` has not.
    pub(super) fn is_instance(&self, item: Item) -> bool {
        let is_list = |field: &Item| {
            let name = field.name().text;
            let is_long = || self.open(*field).is_ok_and(|items| items.len() > 2);
            listed(&name, &LIST_KEYS[..LIST_KEYS.len() - 2])
                || role(&name) == Role::SideLike
                || role(&name).is_side() && is_long()
        };
        self.open(item).is_ok_and(|fields| fields.iter().any(|field| field.is_nested && is_list(field)))
    }

    pub(super) fn instance_among(&mut self, instances: &[Item], depth: usize) -> Result<()> {
        let names: Vec<Cell> =
            instances.iter().map(|it| if it.key.is_some() { it.name() } else { it.value.into() }).collect();
        if instances.is_empty() {
            return Ok(());
        }
        let chosen = instances[self.collector.account.instance(&names)?];
        self.value(chosen, depth + 1)
    }
}

/// Whether the field makes its object one square, as `"side": 5` does and `"board_size": 30` does not.
fn is_side_of_record(field: &Item) -> bool {
    let name = field.name().text;
    role(&name).is_side() && container_name(&name).is_none_or(|sureness| sureness == ContainerName::Possible)
}
