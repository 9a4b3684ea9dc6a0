package site

import "testing"

func TestOnlyAWholeAddressIsPublicAndItStaysText(t *testing.T) {
	for address, isGood := range map[string]bool{
		"": true, "https://example.org/tea/": true, "example.org": false, "https://example.org/?a=1": false, "javascript:alert(1)": false,
	} {
		if err := CheckAddress(address); (err == nil) != isGood {
			t.Errorf("%q: %v", address, err)
		}
	}
	c := Checkout{Address: `https://example.org/"a"&b/`}
	if got := c.canonicalLink(); got != "<link rel=\"canonical\" href=\"https://example.org/&#34;a&#34;&amp;b/\">\n" {
		t.Error(got)
	}
}
