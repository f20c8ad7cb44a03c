//! Bindings of the campaign.
