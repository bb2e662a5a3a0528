<% if (!problems.length) { %>
  <p class="fine">No problems</p>
<% } %>
<% for (const { severity, source, place, text, fix } of problems) { %>
  <p class="<%= severity %>">
    <strong><%= severity %></strong>
    <% if (place) { %>
      <button data-source="<%= source %>" data-line="<%= place.line %>" data-column="<%= place.column %>"><%=
        `${files[source]}:${place.line}:${place.column}`
      %></button>
    <% } %>
    <%= text %> <span><%= fix %></span>
  </p>
<% } %>
