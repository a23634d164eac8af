mod corners;
mod fptas;
mod known_values;
mod properties;
