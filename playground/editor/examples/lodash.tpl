<h1>Release <%- version %></h1>
<% _.each(changes, function (entries, kind) { %>
  <h3><%- kind %></h3>
  <ul>
    <% _.each(entries, function (entry) { %><li><%- entry %></li><% }) %>
  </ul>
<% }) %>
