# Known results, for `nhcspec run --baseline`. When `nhcspec baseline` records this file
# again it keeps the reasons, but not comments.
format: 1
device: small
version: ""

# Why cases are known to go wrong, by rule or by RULE/CASE.
reasons:
  site.header: "IPv6 headers go unchecked, since release 2.1 (Zürich)"

# Each case that goes wrong. A reason here outranks those above.
known:
  site.header/wrong/ipv6-unicast.client-in: {verdict: fail, reason: ""}

# The other cases that were run; {a,b} stands for each of a and b.
pass:
  - site.header/right/{ipv4-unicast,ipv6-unicast}.client-in
  - site.header/wrong/ipv4-unicast.client-in
not-applicable: []
