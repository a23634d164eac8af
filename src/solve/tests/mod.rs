mod known_values;
mod properties;
