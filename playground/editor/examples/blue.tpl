<h1>Order <%= data.number | uppercase %></h1>
<% let total = 0 %>
<table>
  <% for (const { item, count, price } of data.lines) { %>
    <% total += count * price %>
    <tr><td><%= count %> × <%= item %></td><td><%= (count * price).toFixed(2) %></td></tr>
  <% } %>
  <tr><th>Total</th><th><%= total.toFixed(2) %></th></tr>
</table>
