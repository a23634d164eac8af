//! The snippet that puts the page into a course's own page.

use crate::chart::svg;

/// In pixels: the result and a chart of a few machines.
const HEIGHT: u32 = 560;

pub fn iframe(address: &str, title: &str) -> String {
    let [address, title] = [address, title].map(|text| svg::escaped(text).to_string().replace('"', "&quot;"));
    let frame = r#"style="border: 0" loading="lazy" allow="fullscreen""#;
    format!(r#"<iframe src="{address}" title="{title}" width="100%" height="{HEIGHT}" {frame}></iframe>"#)
}

/// Whether a link to `host` opens only on this machine.
pub fn is_local(host: &str) -> bool {
    let is_loopback = host.starts_with("127.") && host.bytes().all(|byte| byte == b'.' || byte.is_ascii_digit());
    is_loopback || ["localhost", "[::1]", "0.0.0.0"].contains(&host) || host.ends_with(".localhost")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_title_stays_text() {
        let snippet = iframe("https://example.org/#v=1&route=A:1", r#""><script>&"#);
        let start = r#"<iframe src="https://example.org/#v=1&amp;route=A:1" title="&quot;&gt;&lt;script&gt;&amp;" "#;
        assert!(snippet.starts_with(start), "{snippet}");
    }
}
