<li class="product glaze-<%= glaze %>">
  <svg viewBox="0 0 160 120" aria-hidden="true"><use href="#<%= shape %>"/></svg>
  <% if (left > 0 && left <= 3) { %><span class="badge">Only <%= left %> left</span><% } %>
  <h2><%= name %></h2>
  <p><%= description %></p>
  <footer>
    <strong><%= cents | money %></strong>
    <button id="add-<%= id %>" value="<%= id %>" aria-disabled="<%= !left %>">
      <%= left ? 'Add' : 'Sold out' %><span class="unseen">: <%= name %></span>
    </button>
  </footer>
</li>
