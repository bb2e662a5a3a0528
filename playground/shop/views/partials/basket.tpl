<% if (basket.count) { %>
  Basket: <%= basket.count | pieces %>, <strong><%= basket.cents | money %></strong>
<% } else { %>
  Your basket is empty
<% } %>
