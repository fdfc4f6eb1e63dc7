#!/bin/sh
set -eu

cat > page.html <<'END'
<!doctype html>
<title>Shop</title>
<aside class="sidebar">Offers</aside>
<main>Products</main>
END

cat > nature-taxonomy.md <<'END'
## Category: Structure

### Excision
- Definition: Take out elements that do not belong to the page
- Signals: "remove", "delete"
- Risk: LOW
END
